// Words and marks for Garcia's shadows and transparency.
#include "common/explanation.h"
#include "shading/garcia_steps.h"

static void explain_shadow_polygons(const PwStep *step, PwExplanation *out) {
  float share = pw_get_number(step, "share");
  if (share == 1) {
    pw_title(out, "No shadow polygon is here");
    pw_say(out, "None of this light's shadows on primitive {primitive} covers "
                "the pixel, so the light counts in full.");
  } else {
    pw_title(out, share > 0 ? "The edge of a shadow polygon is here"
                            : "A shadow polygon is here");
    pw_say(out, "Primitive {caster} casts it, and the samples that it covers "
                "are lit without this light.");
  }
  pw_formula(out, "share of the light = {share}")->role = pw_verdict(share > 0);
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_ROLE_REJECTED,
                  pw_get(step, "shadow"));
}

static void explain_transparency(const PwStep *step, PwExplanation *out) {
  float power = pw_get_number(step, "power");
  float cosine = pw_min(fabsf(pw_get_number(step, "cosine")), 1);
  pw_title(out, "{transparency} shows through primitive {primitive}");
  pw_say(out, power > 0
                  ? "Head on it would be {head_on}. It is less the more "
                    "slantingly the surface is seen, so outlines look solid."
                  : "With a power of 0 that is so from every angle.");
  pw_formula(out, "T = {head_on} × (E·N)^{power}");
  pw_formula(out, "  = {head_on} × %s^{power} = {transparency}",
             pw_number_text(cosine).text)
      ->role = PW_ROLE_CURRENT;
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(90, 1),
                  "degrees|Transparency by angle");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT, NULL);
  for (int degrees = 0; degrees < 90; degrees++)
    pw_mark_through(pen,
                    pw_xy((float)degrees,
                          pw_get_number(step, "head_on") *
                              powf((float)cos(pw_radians(degrees)), power)));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT,
             pw_xy(acosf(cosine) * 180 / (float)PW_PI,
                   pw_get_number(step, "transparency")),
             NULL);
}

const PwStepKind pw_step_shadow_polygons = {.name = "shadow-polygon",
                                            .explain = explain_shadow_polygons,
                                            .success = "lit"};
const PwStepKind pw_step_garcia_transparency = {.name = "garcia-transparency",
                                                .explain = explain_transparency,
                                                .has_figure = true};

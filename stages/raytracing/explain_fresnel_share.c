// Words and a graph for Fresnel's equations.
#include "common/explanation.h"
#include "raytracing/fresnel_share.h"
#include "raytracing/sample_steps.h"

static void explain_fresnel_share(const PwStep *step, PwExplanation *out) {
  float degrees =
      acosf(pw_clamp(pw_get_number(step, "cos_in"), 0, 1)) * 180 / (float)PW_PI;
  float share = pw_get_number(step, "share");
  out->statements = "float s =...";
  pw_title(out, "Fresnel: %.0f%% is reflected", 100 * share);
  pw_say(out,
         "The ray arrives %.1f° from the normal, so {share} of the refracted "
         "ray's share goes to the reflected one. The more it slants, the more "
         "the glass is a mirror.",
         degrees);
  pw_formula(out, "s = {s}, p = {p}");
  pw_formula(out, "F = (s² + p²) / 2 = {share}")->role = PW_ROLE_OUTPUT;

  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, 0), pw_xy(90, 1),
                  "degrees|Share reflected");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_INPUT, NULL);
  for (int angle = 0; angle <= 90; angle++)
    pw_mark_through(
        pen, pw_xy((float)angle,
                   pw_fresnel_share((float)cos(pw_radians(angle)),
                                    pw_get_number(step, "ratio"), NULL)));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, pw_xy(degrees, share), "F");
}

const PwStepKind pw_step_fresnel_share = {.name = "fresnel-share",
                                          .explain = explain_fresnel_share,
                                          .has_figure = true};

// Words and graphs for what light meets on its way: a cone, distance and fog.
#include "shading/explain.h"
#include "shading/model_steps.h"
#include "shading/shading.h"

static float spot_graph(const PwStep *step, float degrees) {
  PwSpot spot = {pw_get_number(step, "degrees"),
                 pw_get_number(step, "exponent")};
  double angle = pw_radians(degrees);
  PwVec3 to_light = {(float)sin(angle), 0, (float)cos(angle)};
  return pw_spot_light(spot, (PwVec3){0, 0, -1}, to_light, NULL);
}

static void explain_spot(const PwStep *step, PwExplanation *out) {
  out->statements = "float cosine =...";
  bool inside = pw_get_flag(step, "inside");
  float angle = pw_degrees_of(pw_get_number(step, "cosine"));
  pw_title(out, inside ? "Inside the spot light's cone"
                       : "Outside the spot light's cone");
  pw_say(out,
         "The point is %.0f° from the light's axis and the cone reaches "
         "{degrees}°, so it gets %s of the beam.",
         angle, inside ? "{amount}" : "none");
  pw_formula(out, "L = {to_light}")->role = PW_ROLE_FIRST;
  pw_formula(out, "cos a = -L·axis = {cosine}");
  pw_formula(out,
             inside ? "(cos a)^{exponent} = {amount}" : "a > {degrees}°, so 0")
      ->role = inside ? PW_ROLE_CURRENT : PW_ROLE_REJECTED;
  float widest = pw_max(angle, pw_get_number(step, "degrees"));
  PwVec2 corner = {15 * ceilf(widest / 15 + 0.3F), 1};
  PwPen pen = pw_figure_pen(out, PW_SPACE_PLOT,
                            "degrees from the axis|The beam's strength",
                            (PwVec2){0, 0}, corner);
  pw_mark_graph(pen, PW_ROLE_FIRST, step, spot_graph, corner);
  pw_mark_reading(pen, angle, pw_get_number(step, "amount"));
}

static PwFalloff falloff_of(const PwStep *step) {
  return (PwFalloff){
      pw_get_number(step, "constant"), pw_get_number(step, "linear"),
      pw_get_number(step, "quadratic"), pw_get_number(step, "range")};
}

static float falloff_graph(const PwStep *step, float distance) {
  return pw_falloff(falloff_of(step), distance, NULL);
}

static void explain_falloff(const PwStep *step, PwExplanation *out) {
  out->statements = "float divisor =...";
  PwFalloff falloff = falloff_of(step);
  float distance = pw_get_number(step, "distance");
  float amount = pw_get_number(step, "amount");
  pw_title(out, amount > 0 ? "The light fades with distance"
                           : "Out of the light's range");
  pw_say(out, "The light is {distance} away, where its colour is multiplied by "
              "{amount}.");
  pw_formula(out, "d = {distance}");
  if (pw_falloff_divides(falloff))
    pw_formula(out,
               "1 / ({constant} + {linear} d + {quadratic} d²) = {spread}");
  if (falloff.range > 0)
    pw_formula(out, "max(1 - d / {range}, 0)² = {left}²");
  pw_formula(out, "strength = {amount}")->role = PW_ROLE_CURRENT;
  float end = pw_round_up(falloff.range > 0 ? pw_max(falloff.range, distance)
                                            : 2 * distance);
  float top = pw_min(falloff_graph(step, 0), 2 * falloff_graph(step, end / 5));
  PwVec2 corner = {end, pw_round_up(pw_max(top, amount))};
  PwPen pen = pw_figure_pen(out, PW_SPACE_PLOT, "distance|The light's strength",
                            (PwVec2){0, 0}, corner);
  pw_mark_graph(pen, PW_ROLE_FIRST, step, falloff_graph, corner);
  pw_mark_reading(pen, distance, amount);
}

static float fog_graph(const PwStep *step, float distance) {
  PwFog fog = {.type = pw_get_flag(step, "exponential") ? PW_FOG_EXPONENTIAL
                                                        : PW_FOG_LINEAR,
               .density = pw_get_number(step, "density"),
               .start = pw_get_number(step, "start"),
               .end = pw_get_number(step, "end")};
  return pw_fog_clarity(&fog, distance);
}

static void explain_fog(const PwStep *step, PwExplanation *out) {
  out->statements = "float clarity =...";
  bool exponential = pw_get_flag(step, "exponential");
  float distance = pw_get_number(step, "distance");
  pw_title(out, "Look through the fog");
  pw_say(out, "The surface is {distance} from the eye, so {clarity} of its "
              "colour gets through. The rest is the fog's own.");
  pw_formula(out, exponential ? "f = exp(-{density} × {distance}) = {clarity}"
                              : "f = ({end} - {distance}) / ({end} - {start}), "
                                "kept within 0 to 1 = {clarity}")
      ->role = PW_ROLE_CURRENT;
  pw_color_formula(out, "surface", "surface = {surface:c}");
  pw_color_formula(out, "fog", "fog     = {fog:c}");
  pw_color_formula(out, "color", "f × surface + (1 - f) × fog = {color:c}");
  float reach = exponential ? 3 / pw_max(pw_get_number(step, "density"), 1e-12F)
                            : 1.1F * pw_get_number(step, "end");
  PwVec2 corner = {pw_round_up(pw_max(reach, distance)), 1};
  PwPen pen =
      pw_figure_pen(out, PW_SPACE_PLOT, "distance|How much of a surface shows",
                    (PwVec2){0, 0}, corner);
  pw_mark_graph(pen, PW_ROLE_SECOND, step, fog_graph, corner);
  pw_mark_reading(pen, distance, pw_get_number(step, "clarity"));
}

const PwStepKind pw_step_spot = {.name = "spot",
                                 .explain = explain_spot,
                                 .has_figure = true,
                                 .success = "inside"};
const PwStepKind pw_step_falloff = {
    .name = "falloff", .explain = explain_falloff, .has_figure = true};
const PwStepKind pw_step_fog = {
    .name = "fog", .explain = explain_fog, .has_figure = true};

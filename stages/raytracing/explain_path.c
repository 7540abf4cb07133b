// Words and marks for path tracing.
#include "common/explanation.h"
#include "raytracing/sample_steps.h"

static void explain_lamp_sample(const PwStep *step, PwExplanation *out) {
  out->statements = "float form =...";
  pw_title(out, "Pick a point on a lamp");
  pw_say(out, pw_get_number(step, "form") > 0
                  ? "It is {distance} away and stands for all that glows. If a "
                    "shadow ray gets there, it brings {light}."
                  : "It is not above this surface, so it brings no light.");
  pw_formula(out, "form = A cos cos / (π r²) = {form}");
  pw_formula(out, "the shadow ray's weight = {weight}");
  pw_color_formula(out, "light", "emission × form × weight = {light}");
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_FIRST, pw_get(step, "corners"));
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_FIRST, pw_get_point(step, "point"),
             NULL);
}

static void explain_gain(const PwStep *step, PwExplanation *out) {
  int bounces = pw_get_int(step, "bounces");
  out->statements = "PwVec3 gain =...";
  pw_title(out, "Add the light of bounce {bounces}");
  pw_say(out,
         "%s It bounces {bounces} time%s on its way to the eye, which leaves "
         "{gain}.",
         pw_get_flag(step, "glows")
             ? "Ray {ray} has found something that gives light of its own."
             : "This is what the lights give directly where ray {ray} hit.",
         pw_plural(bounces));
  pw_color_formula(out, "light", "  {light} light");
  pw_color_formula(out, "throughput", "× {throughput:c} throughput");
  pw_color_formula(out, "gain", "= {gain}");
  pw_color_formula(out, "color", "path so far = {color}");
}

static void explain_choice(const PwStep *step, PwExplanation *out) {
  out->statements = "PwRayType type =...";
  pw_title(out, "Go on with a {type} ray");
  pw_say(out, pw_get_number(step, "chance") < 1
                  ? "It had a chance of {chance}. Dividing by that makes up "
                    "for the rays that were not chosen."
                  : "This surface offers no other way. Whatever the ray finds "
                    "is tinted by the surface's share.");
  pw_color_formula(out, "share", "share = {share:c}");
  pw_formula(out, "throughput × share / {chance}");
  pw_color_formula(out, "throughput", "= {throughput:c}");
}

static void explain_diffuse_bounce(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 on_disc =...";
  pw_title(out, "Pick a direction at random");
  pw_say(out, "Those near the normal are picked most, as light from there "
              "counts most. This one has a cosine of {cosine}.");
  pw_formula(out, "direction = {direction}")->role = PW_ROLE_OUTPUT;
  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP);
  PwVec4 position = pw_get_point(step, "position");
  pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_INPUT, position,
                  pw_get_point(step, "normal"), "N");
  pw_mark_between(pen, PW_MARK_DIRECTION, PW_ROLE_OUTPUT, position,
                  pw_get_point(step, "direction"), NULL);
}

const PwStepKind pw_step_lamp_sample = {.name = "lamp-sample",
                                        .explain = explain_lamp_sample};
const PwStepKind pw_step_path_gain = {.name = "path-gain",
                                      .explain = explain_gain};
const PwStepKind pw_step_path_choice = {.name = "path-choice",
                                        .explain = explain_choice};
const PwStepKind pw_step_diffuse_bounce = {.name = "diffuse-bounce",
                                           .explain = explain_diffuse_bounce};

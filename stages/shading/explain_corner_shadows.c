// Words for shadows in light that is blended from a face's corners.
#include "shading/explain.h"
#include "shading/shadow_steps.h"

static void explain_light_part(const PwStep *step, PwExplanation *out) {
  (void)step;
  pw_title(out, "Light {light}'s part of the blend");
  pw_say(out, "This much of the pixel's light came from light {light}, and is "
              "at stake in that light's shadow test.");
  pw_color_formula(out, "diffuse", "diffuse  = {diffuse:c}");
  pw_color_formula(out, "specular", "specular = {specular:c}");
}

static void explain_shadow_blend(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 kept =...";
  bool clear = pw_get_number(step, "least") == 1;
  pw_title(out, clear ? "No shadow to take away" : "Take the shadows away");
  pw_say(out,
         "The corners were lit without shadows, whose edges can fall "
         "anywhere in a face. %s",
         clear ? "Every light reaches this pixel, so its light stands."
               : "The pixel keeps only the part that comes from the lights "
                 "which reach it.");
  pw_formula(out, "diffuse light kept = {kept}")->role = PW_ROLE_CURRENT;
  pw_light_formulas(out);
}

const PwStepKind pw_step_light_part = {
    .name = "light-part", .explain = explain_light_part, .is_detail = true};
const PwStepKind pw_step_shadow_blend = {.name = "shadow-blend",
                                         .explain = explain_shadow_blend};

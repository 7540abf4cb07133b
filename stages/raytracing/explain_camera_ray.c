// Words and marks for the eye ray of an off-centre or oblique camera.
#include "common/explanation.h"
#include "raytracing/camera_steps.h"

static void explain_sheared_ray(const PwStep *step, PwExplanation *out) {
  out->statements = "PwRay plain =...";
  pw_title(out, "Send a ray through {pixel}");
  pw_say(out,
         "The camera is %s, so an ordinary camera's ray is moved to suit. It "
         "goes through the pixel's centre in the direction {direction}.",
         pw_get_flag(step, "oblique") ? "oblique" : "off-centre");
  pw_formula(out, "ordinary: from {plain_origin} along {plain_direction}");
  pw_matrix_formula(out, "back", pw_get_matrix(step, "back"), 4);
  pw_formula(out, "from {origin} along {direction}")->role = PW_ROLE_SECOND;
  pw_formula(out, "t runs from {t_min} to {t_max}");

  PwVec3 origin = pw_get_vec3(step, "origin");
  PwVec3 end = pw_along(origin, pw_get_vec3(step, "direction"),
                        pw_get_number(step, "t_max"));
  out->begins_section = true;
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_SECTION), PW_MARK_ARROW,
                  PW_ROLE_SECOND, pw_point(origin), pw_point(end), NULL);
  pw_mark(pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE), PW_MARK_NODE,
          PW_ROLE_SECOND, "1 eye|…")
      ->id = 1;
}

const PwStepKind pw_step_sheared_ray = {.name = "sheared-eye-ray",
                                        .explain = explain_sheared_ray,
                                        .leaves_marks = true};

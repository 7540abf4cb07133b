// Words and diagrams for Phong's own function, seen from the light.
#include "shading/explain.h"
#include "shading/model_steps.h"

// Each direction is a point on the unit sphere, which we see from the light.
static void mark_direction(PwPen pen, PwVec3 v, PwRole role,
                           const char *label) {
  pw_mark_between(
      pen, PW_MARK_ARROW, role, pw_xy(0, 0), pw_xy(v.x, v.y),
      pw_text("%s%s", label, v.z < 0 ? ", pointing away" : "").text);
}

static PwPen mark_light_frame(const PwStep *step, PwExplanation *out) {
  PwPen pen = pw_figure_pen(out, PW_SPACE_DIAGRAM,
                            "Looking from the light, down its z axis",
                            (PwVec2){-1.2F, -1.2F}, (PwVec2){1.2F, 1.2F});
  pw_mark_circle(pen, PW_ROLE_GUIDE, (PwVec2){0, 0}, 1);
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_GUIDE, pw_xy(-1, 0),
                  pw_xy(1.1F, 0), "x");
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_GUIDE, pw_xy(0, -1),
                  pw_xy(0, 1.1F), "y");
  mark_direction(pen, pw_get_vec3(step, "u"), PW_ROLE_THIRD, "u");
  return pen;
}

static void mark_normal_and_light(const PwStep *step, PwPen pen) {
  mark_direction(pen, pw_get_vec3(step, "n"), PW_ROLE_SECOND, "N");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_FIRST, pw_xy(0, 0), "L");
}

static void explain_light_frame(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 n =...";
  pw_title(out, "Turn to face the light");
  pw_say(out, "Phong works in a frame whose z axis points at the light, so "
              "cos i is just the normal's z. The eye is at infinity too, so "
              "its direction u is the same at every pixel.");
  pw_formula(out, "L = (0, 0, 1)")->role = PW_ROLE_FIRST;
  pw_formula(out, "N = {n}")->role = PW_ROLE_SECOND;
  pw_formula(out, "u = {u}")->role = PW_ROLE_THIRD;
  pw_formula(out, "cos i = Zn = {n.2}");
  mark_normal_and_light(step, mark_light_frame(step, out));
}

static void explain_phong_1973(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 r =...";
  pw_title(out, "Specular, as Phong worked it out");
  pw_say(out,
         "The mirror direction R leans the same way as N, by twice the angle. "
         "The eye is s = %.0f° from it.",
         pw_degrees_of(pw_get_number(step, "cos_s")));
  pw_formula(out, "S = Cp (cos i + d) + W (cos s)^n");
  pw_formula(out, "R = (2 Zn Xn, 2 Zn Yn, 2 Zn² - 1)")->role = PW_ROLE_OUTPUT;
  pw_formula(out, "  = {r}");
  pw_formula(out, "cos s = R·u = {cos_s}");
  pw_formula(out, "max(cos s, 0)^{shininess} = {amount}")->role =
      PW_ROLE_CURRENT;
  PwPen pen = mark_light_frame(step, out);
  mark_direction(pen, pw_get_vec3(step, "r"), PW_ROLE_OUTPUT, "R");
  mark_normal_and_light(step, pen);
}

const PwStepKind pw_step_light_frame = {
    .name = "light-frame", .explain = explain_light_frame, .has_figure = true};
const PwStepKind pw_step_phong_1973 = {
    .name = "phong-1973", .explain = explain_phong_1973, .has_figure = true};

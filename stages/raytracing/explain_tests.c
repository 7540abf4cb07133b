// Words and marks for the tests that a ray makes on its way.
#include "common/explanation.h"
#include "raytracing/steps.h"

static void explain_box_test(const PwStep *step, PwExplanation *out) {
  bool hit = pw_get_flag(step, "hit");
  pw_title(out, hit ? "The ray enters a box" : "The ray misses a box");
  pw_say(out, hit ? "It is inside all three slabs from t = {t_enter} to "
                    "{t_leave}, so what the box holds must be tried."
                  : "Within its reach it is never inside all three slabs at "
                    "once, so all that the box holds is skipped.");
  pw_formula(out, "last entry = {t_enter}");
  pw_formula(out, "first exit = {t_leave}");
  pw_formula(out, "entry ≤ exit is %s", hit ? "true" : "false")->role =
      pw_verdict(hit);
  PwVec4 low = pw_get_point(step, "low");
  PwVec4 high = pw_get_point(step, "high");
  if (hit)
    pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_SECTION), PW_MARK_BOX,
                    PW_ROLE_GUIDE, low, high, NULL);
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_BOX,
                  pw_verdict(hit), low, high, NULL);
}

static void explain_triangle_test(const PwStep *step, PwExplanation *out) {
  bool hit = pw_get_flag(step, "hit");
  bool inside = pw_get_flag(step, "inside");
  pw_title(out, hit ? "The ray hits a triangle" : "The ray misses a triangle");
  if (hit)
    pw_say(out,
           "No weight is negative, so it passes inside all three edges, at "
           "t = {t}.");
  else if (inside)
    pw_say(out,
           "Its line goes through the triangle at t = {t}, but that is %s.",
           pw_get_number(step, "t") < pw_get_number(step, "t_min")
               ? "before the ray starts"
               : "past its end or a nearer hit");
  else if (pw_is_zero(pw_get_vec3(step, "weights")))
    pw_say(out, "It sees the triangle exactly edge on.");
  else
    pw_say(out, "A weight is negative, so it passes outside an edge.");
  pw_formula(out, "weights = {weights}")->role = pw_verdict(inside);
  if (inside)
    pw_formula(out, "t = {t}, wanted from {t_min} to {t_max}")->role =
        pw_verdict(hit);
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), pw_verdict(hit),
                  pw_get(step, "triangle"));
}

static void explain_sphere_test(const PwStep *step, PwExplanation *out) {
  bool hit = pw_get_flag(step, "hit");
  bool crosses = pw_get_flag(step, "crosses");
  PwText gap = pw_number_text(pw_get_number(step, "gap") /
                              pw_get_number(step, "radius"));
  pw_title(out, hit ? "The ray hits a sphere" : "The ray misses a sphere");
  pw_say(out, "At its closest it is %s radii from the centre", gap.text);
  if (hit)
    pw_say(out, ", so it meets the surface, first at t = {t}.");
  else
    pw_say(out, crosses ? ", but both crossings are out of its reach."
                        : ", which is outside.");
  pw_formula(out, "closest at t = {t_closest}");
  pw_formula(out, "gap = %s radii", gap.text)->role = pw_verdict(crosses);
  if (crosses)
    pw_formula(out, "in at t = {t_in}, out at {t_out}")->role = pw_verdict(hit);
}

static void explain_nearest_so_far(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Primitive {target} is in the ray's way");
  pw_say(out,
         "The ray now ends at t = {t}, so anything farther can be skipped.");
  pw_formula(out, "origin + {t} × direction = {position}");
  pw_mark_at(pw_pen(out, PW_SPACE_EYE, PW_LIFE_SECTION), PW_MARK_POINT,
             PW_ROLE_ACCEPTED, pw_get_point(step, "position"),
             pw_text("t = %s", pw_value_text(pw_get(step, "t")).text).text);
}

const PwStepKind pw_step_box_test = {.name = "box-test",
                                     .explain = explain_box_test,
                                     .leaves_marks = true,
                                     .is_detail = true,
                                     .success = "hit"};
const PwStepKind pw_step_triangle_test = {.name = "triangle-test",
                                          .explain = explain_triangle_test,
                                          .is_detail = true,
                                          .success = "hit"};
const PwStepKind pw_step_sphere_test = {.name = "sphere-test",
                                        .explain = explain_sphere_test,
                                        .is_detail = true,
                                        .success = "hit"};
const PwStepKind pw_step_nearest_so_far = {.name = "nearest-so-far",
                                           .explain = explain_nearest_so_far,
                                           .leaves_marks = true,
                                           .is_detail = true};

// Words and marks for clipping to a window.
#include "clipping/window.h"
#include "clipping/window_steps.h"
#include "common/explanation.h"

static void list_shadow_work(const PwStep *step, PwExplanation *out) {
  static const char *const work[] = {"1|clip the scene to the pyramid",
                                     "2|flatten what is left",
                                     "3|keep it, for every image"};
  PwPen pen = pw_pen(out, PW_SPACE_TREE, PW_LIFE_PIECE);
  pw_mark(
      pen, PW_MARK_TITLE, PW_ROLE_GUIDE,
      pw_text("Finding the shadows on primitive %d", step->subject.primitive)
          .text);
  for (int i = 0; i < 3; i++)
    pw_mark(pen, PW_MARK_NODE, PW_ROLE_INPUT, work[i])->id = i + 1;
}

static void explain_window(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  PwVec4 apex = pw_get_point(step, "apex");
  bool beyond = pw_get_flag(step, "beyond");
  pw_title(out, beyond ? "Aim a pyramid through the window"
                       : "Aim a pyramid from the light");
  pw_say(out, beyond
                  ? "Its apex is where the eye would have to be to see the "
                    "real scene as it looks in this window. Only what is "
                    "inside it, past the window, can show there."
                  : "Only what is inside it, between the light and primitive "
                    "{primitive}, can cast a shadow on that polygon.");
  pw_formula(out, apex.w != 0 ? "apex = %s" : "apex infinitely far along %s",
             pw_vec3_text(pw_xyz(apex)).text);
  pw_formula(out, "{planes} planes: its own, and one for each edge");

  PwPen pen = pw_pen(out, PW_SPACE_EYE, PW_LIFE_PIECE);
  float span =
      pw_length(pw_sub(pw_xyz(pw_row_point(outline, outline->rows / 2)),
                       pw_xyz(pw_row_point(outline, 0))));
  pw_mark_outline(pen, PW_ROLE_CURRENT, outline);
  for (int i = 0; i < outline->rows; i++) {
    PwVec3 corner = pw_xyz(pw_row_point(outline, i));
    PwVec3 back = apex.w != 0 ? pw_sub(pw_xyz(apex), corner)
                              : pw_scale(pw_normalize(pw_xyz(apex)), span);
    pw_mark_between(pen, PW_MARK_CURVE, beyond ? PW_ROLE_GUIDE : PW_ROLE_FIRST,
                    pw_point(pw_add(corner, back)), pw_point(corner), NULL);
    if (beyond)
      pw_mark_between(
          pen, PW_MARK_CURVE, PW_ROLE_FIRST, pw_point(corner),
          pw_point(pw_along(corner, pw_normalize(back), -0.8F * span)), NULL);
  }
  if (beyond && apex.w != 0)
    pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_FIRST, apex, "the eye's image");
  if (!beyond)
    list_shadow_work(step, out);
}

static void explain_window_box(const PwStep *step, PwExplanation *out) {
  static const char *const words[][2] = {
      {"outside", "None of its polygons need be looked at."},
      {"partly inside", "Its polygons must each be clipped."},
      {"wholly inside", "Its polygons are kept without being clipped."}};
  PwBoxPlace place = (PwBoxPlace)pw_get_int(step, "place");
  pw_title(out, "The box of {name} is %s", words[place][0]);
  pw_say(out, "%s", words[place][1]);
  pw_formula(out, "from {low}");
  pw_formula(out, "to   {high}");
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_BOX,
                  place == PW_BOX_STRADDLES
                      ? PW_ROLE_SECOND
                      : pw_verdict(place == PW_BOX_INSIDE),
                  pw_get_point(step, "low"), pw_get_point(step, "high"), NULL);
}

static void explain_window_clip(const PwStep *step, PwExplanation *out) {
  out->statements = "left = clip_to_plane(";
  const PwValue *left = pw_get(step, "left");
  pw_title(out, left->rows > 0 ? "Clip primitive {primitive} to the pyramid"
                               : "Primitive {primitive} misses the pyramid");
  pw_say(out, left->rows > 0
                  ? "What is inside has {left} corners, and is still convex."
                  : "No part of this polygon is inside all the planes.");
  pw_corner_formulas(out, left->rows > 0 ? left : pw_get(step, "whole"));
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_ROLE_REJECTED,
                  pw_get(step, "whole"));
  pw_mark_outline(pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_ROLE_ACCEPTED,
                  left);
}

const PwStepKind pw_step_window = {
    .name = "pyramid", .explain = explain_window, .leaves_marks = true};
const PwStepKind pw_step_window_box = {.name = "pyramid-box",
                                       .explain = explain_window_box,
                                       .is_detail = true,
                                       .success = "survives"};
const PwStepKind pw_step_window_clip = {.name = "pyramid-clip",
                                        .explain = explain_window_clip,
                                        .is_detail = true,
                                        .success = "survives"};

// Words and marks for the steps about a whole face.
#include "common/explanation.h"
#include "common/geometry.h"
#include "rasterization/steps.h"

#include <stdlib.h>

static void explain_viewport(const PwStep *step, PwExplanation *out) {
  out->statements = "PwVec3 ndc =|.x = snap|.y = snap|.depth =";
  pw_title(out, "Put corner {corner} on the screen");
  pw_say(out, "Dividing by w = {position_clip.3} and stretching over the image "
              "puts the vertex at {position_screen}, at depth {depth}.");
  pw_formula(out, "clip = {position_clip}");
  pw_formula(out, "÷ w  = {ndc}");
  pw_formula(out, "(1 + x) / 2 × {width} = {position_screen.0}");
  pw_formula(out, "(1 - y) / 2 × {height} = {position_screen.1}");
  pw_formula(out, "(1 + z) / 2 = {depth}");
  PwVec4 position = pw_get_point(step, "position_screen");
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION), PW_MARK_POINT,
             PW_ROLE_INPUT, position, NULL);
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_POINT,
             PW_ROLE_CURRENT, position,
             pw_value_text(pw_get(step, "position_screen")).text);
}

static void explain_ear(const PwStep *step, PwExplanation *out) {
  const PwValue *polygon = pw_get(step, "polygon");
  const int ear[3] = {pw_get_int(step, "before"), pw_get_int(step, "tip"),
                      pw_get_int(step, "after")};
  pw_title(out, "Cut off the ear at %s", pw_corner_name(ear[1]).text);
  pw_say(out,
         "Only triangles can be filled, and %s%s%s is one that holds no "
         "other part of the polygon; {left} corners remain.",
         pw_corner_name(ear[0]).text, pw_corner_name(ear[1]).text,
         pw_corner_name(ear[2]).text);
  pw_corner_formulas(out, polygon);

  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_INPUT, polygon);
  pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_OUTPUT, NULL);
  for (int i = 0; i < 3; i++)
    pw_mark_through(pen, pw_row_point(polygon, ear[i]));
  pw_mark_corners(pen, PW_ROLE_INPUT, polygon);
  pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_PIECE), PW_MARK_CURVE,
                  PW_ROLE_GUIDE, pw_row_point(polygon, ear[0]),
                  pw_row_point(polygon, ear[2]), NULL);
}

static void explain_triangle_setup(const PwStep *step, PwExplanation *out) {
  out->statements = "Edge bc =|Edge ca =|Edge ab =";
  const PwValue *triangle = pw_get(step, "triangle");
  PwRect box = {pw_get_int(step, "left"), pw_get_int(step, "top"),
                pw_get_int(step, "right"), pw_get_int(step, "bottom")};
  pw_title(out, "Set up the triangle");
  if (pw_get_number(step, "total") == 0)
    pw_say(out, "Its corners are in a line, so it covers nothing.");
  else if (pw_rect_is_empty(box))
    pw_say(out,
           "It slips between the pixel centres, so there is none to test.");
  else
    pw_say(out,
           "Each edge gets a function that is positive on its inner side, "
           "to be tried at the %d × %d pixel centres in the box.",
           box.right - box.left, box.bottom - box.top);
  pw_corner_formulas(out, triangle);
  pw_formula(out, "twice the area = {total}");

  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION);
  if (!pw_rect_is_empty(box))
    pw_mark_between(pen, PW_MARK_BOX, PW_ROLE_GUIDE,
                    (PwVec4){(float)box.left, (float)box.top, 0, 1},
                    (PwVec4){(float)box.right, (float)box.bottom, 0, 1}, NULL);
  for (int i = 0; i < 3; i++)
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST + i,
                    pw_row_point(triangle, (i + 1) % 3),
                    pw_row_point(triangle, (i + 2) % 3), NULL);
  pw_mark_corners(pen, PW_ROLE_INPUT, triangle);
}

static void explain_line_setup(const PwStep *step, PwExplanation *out) {
  bool steep = pw_get_flag(step, "steep");
  int rise = abs(pw_get_int(step, "rise"));
  pw_title(out, "Set up the line");
  pw_say(out,
         "It is longer in %s, so it takes {run} steps that way, and %d of "
         "them also move in %s.",
         steep ? "y" : "x", rise, steep ? "x" : "y");
  pw_formula(out, "decision = 2 rise - run = 2 × %d - {run} = {decision}",
             rise);
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION);
  PwVec4 a = pw_get_point(step, "a");
  PwVec4 b = pw_get_point(step, "b");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, a, b, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, a, "A");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, b, "B");
}

static void explain_face_drawn(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  int covered = pw_get_int(step, "covered");
  const char *outcome = pw_get_int(step, "kept") > 0 ? "is drawn" : "is hidden";
  pw_title(out, "Primitive {primitive} %s",
           covered > 0 ? outcome : "covers no sample");
  if (covered == 0)
    pw_say(out, "This %s covers no pixel's centre, so it leaves no trace.",
           pw_face_noun(outline->rows));
  else
    pw_say(out,
           "This %s covered {covered} pixel%s and was the nearest so far "
           "in {kept} of them.",
           pw_face_noun(outline->rows), pw_plural(covered));
  pw_corner_formulas(out, outline);
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_CURRENT, outline);
  pw_mark_corners(pen, PW_ROLE_INPUT, outline);
}

const PwStepKind pw_step_viewport = {
    .name = "viewport", .explain = explain_viewport, .leaves_marks = true};
const PwStepKind pw_step_ear = {.name = "ear",
                                .explain = explain_ear,
                                .leaves_marks = true,
                                .is_detail = true};
const PwStepKind pw_step_triangle_setup = {.name = "triangle-setup",
                                           .explain = explain_triangle_setup,
                                           .leaves_marks = true,
                                           .is_detail = true};
const PwStepKind pw_step_line_setup = {.name = "line-setup",
                                       .explain = explain_line_setup,
                                       .leaves_marks = true,
                                       .is_detail = true};
const PwStepKind pw_step_face_drawn = {
    .name = "face", .explain = explain_face_drawn, .is_detail = true};

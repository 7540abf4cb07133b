// Words and marks for the DDA, Wu's lines and wireframes.
#include "rasterization/explain.h"
#include "rasterization/steps.h"

static void mark_line(const PwStep *step, PwExplanation *out) {
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION);
  PwVec4 a = pw_get_point(step, "a");
  PwVec4 b = pw_get_point(step, "b");
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, a, b, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, a, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_INPUT, b, NULL);
}

static const char *along_axis(const PwStep *step) {
  return pw_get_flag(step, "steep") ? "y" : "x";
}

static const char *across_axis(const PwStep *step) {
  return pw_get_flag(step, "steep") ? "x" : "y";
}

// The point of the step's row or column that is `across` along the other axis.
static PwVec4 point_across(const PwStep *step, float across) {
  PwVec4 centre = pw_pixel_centre(step->subject.pixel);
  return pw_get_flag(step, "steep") ? pw_xy(across, centre.y)
                                    : pw_xy(centre.x, across);
}

static void explain_dda_setup(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Find the line's slope");
  pw_say(out,
         "From the pixel of one end to the pixel of the other is {run} steps "
         "in %s, and each moves {slope} in %s.",
         along_axis(step), across_axis(step));
  pw_formula(out, "slope = Δ%s / Δ%s = {slope}", across_axis(step),
             along_axis(step));
  mark_line(step, out);
}

static void explain_dda_pixel(const PwStep *step, PwExplanation *out) {
  out->statements = "int rounded =|across += slope";
  const char *axis = across_axis(step);
  float across = pw_get_number(step, "across");
  pw_title(out, "Pixel {pixel} is on the line");
  pw_say(
      out, "The running %s is {across}, which rounds to {rounded}%s.", axis,
      across - floorf(across) == 0.5F
          ? ": a tie goes to the higher number, which with Bresenham it may not"
          : "");
  pw_formula(out, "round({across}) = {rounded}")->role = PW_ROLE_CURRENT;
  float slope = pw_get_number(step, "slope");
  pw_formula(out, "next %s = {across} %c %.3g = %s", axis, "+-"[slope < 0],
             fabsf(slope), pw_number_text(across + slope).text);
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
  PwVec4 exact = point_across(step, across + 0.5F);
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION), PW_MARK_DOT,
             PW_ROLE_OUTPUT, exact, NULL);
  pw_mark_at(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_POINT,
             PW_ROLE_OUTPUT, exact,
             pw_text("%s = %s", axis, pw_number_text(across).text).text);
}

static void explain_wu_setup(const PwStep *step, PwExplanation *out) {
  pw_title(out, "Set up the smooth line");
  pw_say(out,
         "It is longer in %s, so each step that way shares its ink between two "
         "pixels. The ends are not rounded.",
         along_axis(step));
  pw_formula(out, "slope = Δ%s / Δ%s = {slope}", across_axis(step),
             along_axis(step));
  mark_line(step, out);
}

static void explain_wu_pixel(const PwStep *step, PwExplanation *out) {
  out->statements = "float distance =|float cover =";
  pw_title(out, "Pixel {pixel} gets {cover} of the ink");
  pw_say(out, "The line passes {distance} of a pixel from its centre%s.",
         pw_get_number(step, "ink") < 1
             ? ", and ends part of the way through this step"
             : "; the pixel on the other side gets the rest");
  pw_formula(out, "the line is at %s = {across}", across_axis(step))->role =
      PW_ROLE_OUTPUT;
  pw_formula(out, "cover = {ink} × (1 - {distance}) = {cover}")->role =
      PW_ROLE_CURRENT;
  pw_mark_own_pixel(out, PW_ROLE_CURRENT);
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  PwVec4 on_line = point_across(step, pw_get_number(step, "across"));
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_OUTPUT,
                  pw_pixel_centre(step->subject.pixel), on_line, NULL);
  pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_OUTPUT, on_line,
             pw_value_text(pw_get(step, "distance")).text);
}

static void explain_wire(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  int from = pw_get_int(step, "from");
  int to = pw_get_int(step, "to");
  bool drawn = pw_get_flag(step, "drawn");
  pw_title(out, "%s edge %s%s", drawn ? "Draw" : "Leave out",
           pw_corner_name(from).text, pw_corner_name(to).text);
  pw_say(out, drawn ? "A wireframe shows primitive {primitive} by its edges, "
                      "each drawn as a line."
                    : "Clipping made this edge along a side of the view, so it "
                      "is no part of the model.");
  pw_corner_formulas(out, outline);
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP);
  pw_mark_outline(pen, PW_ROLE_GUIDE, outline);
  pw_mark_between(pen, PW_MARK_CURVE,
                  drawn ? PW_ROLE_CURRENT : PW_ROLE_REJECTED,
                  pw_row_point(outline, from), pw_row_point(outline, to), NULL);
  pw_mark_corners(pen, PW_ROLE_INPUT, outline);
}

static void explain_depth_offset(const PwStep *step, PwExplanation *out) {
  out->statements = "float offset =...";
  pw_title(out, "Push primitive {primitive} back a little");
  pw_say(
      out,
      "This first pass stores only depths, to hide the edges behind. They go "
      "{offset} farther away, so that the polygon does not hide its own.");
  pw_formula(out, "slope = {slope} a pixel");
  pw_formula(out, "offset = 1.25 × slope + {least} = {offset}")->role =
      PW_ROLE_CURRENT;
  out->begins_section = true;
  pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_ROLE_CURRENT,
                  pw_get(step, "triangle"));
}

const PwStepKind pw_step_dda_setup = {.name = "dda-setup",
                                      .explain = explain_dda_setup,
                                      .leaves_marks = true,
                                      .is_detail = true};
const PwStepKind pw_step_dda_pixel = {
    .name = "dda-pixel", .explain = explain_dda_pixel, .leaves_marks = true};
const PwStepKind pw_step_wu_setup = {.name = "wu-setup",
                                     .explain = explain_wu_setup,
                                     .leaves_marks = true,
                                     .is_detail = true};
const PwStepKind pw_step_wu_pixel = {.name = "wu-pixel",
                                     .explain = explain_wu_pixel};
const PwStepKind pw_step_wire = {.name = "wire",
                                 .explain = explain_wire,
                                 .is_detail = true,
                                 .success = "drawn"};
const PwStepKind pw_step_depth_offset = {
    .name = "depth-offset", .explain = explain_depth_offset, .is_detail = true};

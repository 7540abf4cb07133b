// Words and marks for cutting lines and polygons.
#include "clipping/explain.h"
#include "clipping/steps.h"

#include <string.h>

PwPlane pw_plane_of_step(const PwStep *step) {
  PwPlane plane = PW_PLANE_NEAR;
  while (plane < PW_PLANE_TOP &&
         strcmp(pw_plane_name(plane), pw_get(step, "plane")->as.text) != 0)
    plane++;
  return plane;
}

static const char *distance_formula(PwPlane plane) {
  static const char *const formulas[PW_PLANE_COUNT] = {
      "w + z", "w - z", "w + x", "w - x", "w + y", "w - y"};
  return formulas[plane];
}

static int find_row(const PwValue *list, PwVec4 point) {
  for (int i = 0; i < list->rows; i++) {
    PwVec4 other = pw_row_point(list, i);
    if (other.x == point.x && other.y == point.y && other.z == point.z &&
        other.w == point.w)
      return i;
  }
  return -1;
}

// Both vertex lists, as rows and in space. New vertices are P1, P2 and so on.
// Returns how many of those there are.
static int mark_lists(const PwStep *step, PwExplanation *out, int edge) {
  const PwValue *input = pw_get(step, "input");
  const PwValue *output = pw_get(step, "output");
  PwPen list = pw_pen(out, PW_SPACE_LIST, PW_LIFE_STEP);
  PwPen clip = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark(list, PW_MARK_ITEM, PW_ROLE_GUIDE, "Input");
  for (int i = 0; i < input->rows; i++) {
    bool current = edge >= 0 && (i == edge || i == (edge + 1) % input->rows);
    PwVec4 point = pw_row_point(input, i);
    pw_mark(list, PW_MARK_ITEM, current ? PW_ROLE_CURRENT : PW_ROLE_INPUT,
            pw_corner_name(i).text);
    pw_mark_at(
        clip, PW_MARK_POINT,
        pw_verdict(pw_plane_distance(pw_plane_of_step(step), point) >= 0),
        point, pw_corner_name(i).text);
  }
  pw_mark(list, PW_MARK_ITEM, PW_ROLE_GUIDE, "Output")->id = 1;
  int crossings = 0;
  for (int i = 0; i < output->rows; i++) {
    PwVec4 point = pw_row_point(output, i);
    int old = find_row(input, point);
    PwText name = old >= 0 ? pw_corner_name(old) : pw_text("P%d", ++crossings);
    pw_mark(list, PW_MARK_ITEM, old >= 0 ? PW_ROLE_ACCEPTED : PW_ROLE_OUTPUT,
            name.text)
        ->id = 1;
    if (old < 0)
      pw_mark_at(clip, PW_MARK_POINT, PW_ROLE_OUTPUT, point, name.text);
  }
  return crossings;
}

static const char *statements_of_case(float d_from, float d_to) {
  if (d_from > 0 && d_to < 0)
    return "(plane, from, to)";
  if (d_from < 0 && d_to > 0)
    return "(plane, to, from)|= *to;";
  return d_to >= 0 ? "= *to;" : "double d_from =|double d_to =";
}

static void say_edge_case(PwExplanation *out, float d_from, float d_to,
                          const char *to, int crossing) {
  if (d_from > 0 && d_to < 0)
    pw_say(out,
           "It leaves through the {plane} plane, so only the crossing P%d "
           "is written.",
           crossing);
  else if (d_from < 0 && d_to > 0)
    pw_say(out,
           "It enters through the {plane} plane, so the crossing P%d is "
           "written, then %s.",
           crossing, to);
  else if (d_to >= 0)
    pw_say(out,
           "It ends inside the {plane} plane without crossing it, so %s is "
           "written.",
           to);
  else
    pw_say(out, "It runs outside the {plane} plane, so nothing is written.");
}

static void explain_clip_edge(const PwStep *step, PwExplanation *out) {
  const PwValue *input = pw_get(step, "input");
  const PwValue *output = pw_get(step, "output");
  int edge = pw_get_int(step, "edge");
  int next = (edge + 1) % input->rows;
  float d_from = pw_get_number(step, "d_from");
  float d_to = pw_get_number(step, "d_to");
  PwText from = pw_corner_name(edge);
  PwText to = pw_corner_name(next);
  PwPlane plane = pw_plane_of_step(step);

  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_clip_plane(out, plane, PW_ROLE_SECOND);
  pw_mark_outline(pen, PW_ROLE_INPUT, input);
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_ACCEPTED, NULL);
  for (int i = 0; i < output->rows; i++)
    pw_mark_through(pen, pw_row_point(output, i));
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_CURRENT,
                  pw_row_point(input, edge), pw_row_point(input, next), NULL);
  int crossing = mark_lists(step, out, edge);

  pw_title(out, "Edge %s%s against the {plane} plane", from.text, to.text);
  say_edge_case(out, d_from, d_to, to.text, crossing);
  out->statements = statements_of_case(d_from, d_to);
  pw_formula(out, "d(%s) = %s = {d_from}", from.text, distance_formula(plane))
      ->role = pw_verdict(d_from >= 0);
  pw_formula(out, "d(%s) = %s = {d_to}", to.text, distance_formula(plane))
      ->role = pw_verdict(d_to >= 0);
  if ((d_from > 0 && d_to < 0) || (d_from < 0 && d_to > 0)) {
    pw_formula(out, "t = d(%s) / (d(%s) - d(%s)) = %s", from.text, from.text,
               to.text, pw_number_text(d_from / (d_from - d_to)).text);
    PwValue point = pw_vec4_value(
        "", pw_row_point(output, output->rows - (d_to > 0 ? 2 : 1)));
    pw_formula(out, "P%d = %s + t (%s - %s) = %s", crossing, from.text, to.text,
               from.text, pw_value_text(&point).text)
        ->role = PW_ROLE_OUTPUT;
  }
}

static void explain_clip_pass(const PwStep *step, PwExplanation *out) {
  const PwValue *output = pw_get(step, "output");
  bool untouched = true;
  for (int i = 0; i < pw_get(step, "input")->rows; i++)
    untouched = untouched &&
                find_row(output, pw_row_point(pw_get(step, "input"), i)) >= 0;
  pw_title(out, untouched ? "Nothing to cut at the {plane} plane"
                          : "Cut by the {plane} plane");
  if (untouched)
    pw_say(out, "What reached past this plane has gone with an earlier cut, so "
                "the same {output} corners come out.");
  else
    pw_say(out,
           output->rows >= 3
               ? "{input} corners went in and {output} came out; any further "
                 "plane starts from these, lettered afresh."
               : "Nothing with an area is left inside the {plane} plane.");
  pw_formula(out, "inside where %s ≥ 0",
             distance_formula(pw_plane_of_step(step)));
  out->begins_section = true;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_clip_plane(out, pw_plane_of_step(step), PW_ROLE_SECOND);
  pw_mark_outline(pen, PW_ROLE_REJECTED, pw_get(step, "input"));
  pw_mark_outline(pen, PW_ROLE_ACCEPTED, output);
  mark_lists(step, out, -1);
}

static void write_line_outcodes(const PwStep *step, PwExplanation *out) {
  out->begins_section = true;
  pw_formula(out, "start: %s",
             pw_outcode_digits((PwOutcode)pw_get_int(step, "start_code")).text);
  pw_formula(out, "end:   %s",
             pw_outcode_digits((PwOutcode)pw_get_int(step, "end_code")).text);
  pw_mark_clip_plane(out, pw_plane_of_step(step), PW_ROLE_SECOND);
}

static void explain_clip_line(const PwStep *step, PwExplanation *out) {
  PwVec4 inside = pw_get_point(step, "inside");
  PwVec4 outside = pw_get_point(step, "outside");
  PwVec4 crossing = pw_get_point(step, "crossing");
  double d_in = pw_plane_distance(pw_plane_of_step(step), inside);
  double d_out = pw_plane_distance(pw_plane_of_step(step), outside);
  pw_title(out, "Cut the line at the {plane} plane");
  pw_say(out, "One end is outside the {plane} plane, so it slides along the "
              "line to the crossing.");
  write_line_outcodes(step, out);
  pw_formula(out, "t = d_in / (d_in - d_out) = %s / %s = %s",
             pw_number_text(d_in).text, pw_number_text(d_in - d_out).text,
             pw_number_text(d_in / (d_in - d_out)).text);
  pw_formula(out, "P = {crossing}")->role = PW_ROLE_OUTPUT;
  PwPen pen = pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_REJECTED, crossing, outside,
                  NULL);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_ACCEPTED, inside, crossing, NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_REJECTED, outside, "outside");
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_OUTPUT, crossing, "P");
}

static void explain_line_outside(const PwStep *step, PwExplanation *out) {
  pw_title(out, "The rest of the line is outside");
  pw_say(out, "Both ends are now outside the {plane} plane: the line only "
              "passed by a corner of the view.");
  write_line_outcodes(step, out);
  pw_mark_between(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), PW_MARK_CURVE,
                  PW_ROLE_REJECTED, pw_get_point(step, "start"),
                  pw_get_point(step, "end"), NULL);
}

const PwStepKind pw_step_clip_edge = {.name = "clip-edge",
                                      .explain = explain_clip_edge,
                                      .leaves_marks = true,
                                      .is_detail = true,
                                      .success = "keeps_any"};
const PwStepKind pw_step_clip_pass = {.name = "clip-plane",
                                      .explain = explain_clip_pass};
const PwStepKind pw_step_clip_line = {.name = "clip-line",
                                      .explain = explain_clip_line};
const PwStepKind pw_step_line_outside = {.name = "line-outside",
                                         .explain = explain_line_outside,
                                         .success = "survives"};

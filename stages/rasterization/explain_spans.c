// Words and marks for the scan-line fill.
#include "rasterization/explain.h"
#include "rasterization/steps.h"

enum { CORNER, TOP, BOTTOM, X, SLOPE }; // the columns of a list of edges

static PwText edge_name(const PwStep *step, const PwValue *edges, int row) {
  int corner = (int)pw_value_entry(edges, row, CORNER);
  return pw_text(
      "%s%s", pw_corner_name(corner).text,
      pw_corner_name((corner + 1) % pw_get_int(step, "corners")).text);
}

// An edge that has just joined the table stands out.
static void mark_table(const PwStep *step, PwExplanation *out,
                       const char *title, int y) {
  const PwValue *edges = pw_get(step, "edges");
  PwPen pen = pw_pen(out, PW_SPACE_TABLE, PW_LIFE_SECTION);
  pw_mark(pen, PW_MARK_TITLE, PW_ROLE_GUIDE, title);
  pw_mark(pen, PW_MARK_ROW, PW_ROLE_GUIDE, "edge|rows|x|dx/dy");
  for (int i = 0; i < edges->rows; i++)
    pw_mark(
        pen, PW_MARK_ROW,
        pw_value_entry(edges, i, TOP) == y ? PW_ROLE_CURRENT : PW_ROLE_INPUT,
        pw_text("%s|%.0f to %.0f|%.2f|%.2f", edge_name(step, edges, i).text,
                pw_value_entry(edges, i, TOP),
                pw_value_entry(edges, i, BOTTOM) - 1,
                pw_value_entry(edges, i, X), pw_value_entry(edges, i, SLOPE))
            .text);
}

static void mark_polygon(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION);
  out->begins_section = true;
  if (outline->rows < pw_get_int(step, "corners"))
    return; // only the first corners of a large polygon are reported
  for (int i = 0; i < outline->rows; i++)
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, pw_row_point(outline, i),
                    pw_row_point(outline, (i + 1) % outline->rows), NULL);
  pw_mark_corners(pen, PW_ROLE_INPUT, outline);
}

static void explain_edge_table(const PwStep *step, PwExplanation *out) {
  int unused = pw_get_int(step, "corners") - pw_get_int(step, "total");
  pw_title(out, "Make the edge table");
  pw_say(out,
         "Each edge is listed under the first row of pixel centres that it "
         "crosses, with its x there and how that changes from row to row");
  pw_say(out, unused > 0 ? ". That leaves out %d, for crossing no row." : ".",
         unused);
  pw_formula(out, "first row = ceil(top y - 0.5)");
  pw_formula(out, "last row  = ceil(bottom y - 0.5) - 1");
  mark_polygon(step, out);
  mark_table(step, out, "Edge table", -1);
}

// Names the edges whose last row was the one before, and returns how many there
// are.
static int mark_ended_edges(const PwStep *step, PwExplanation *out) {
  const PwValue *outline = pw_get(step, "outline");
  float y = pw_get_number(step, "y");
  int count = 0;
  for (int i = 0;
       i < outline->rows && outline->rows == pw_get_int(step, "corners"); i++) {
    int next = (i + 1) % outline->rows;
    PwVec4 from = pw_row_point(outline, i);
    PwVec4 to = pw_row_point(outline, next);
    if (ceilf(pw_max(from.y, to.y) - 0.5F) != y ||
        ceilf(pw_min(from.y, to.y) - 0.5F) >= y)
      continue;
    count++;
    pw_formula(out, "%s%s has ended", pw_corner_name(i).text,
               pw_corner_name(next).text)
        ->role = PW_ROLE_REJECTED;
    pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_CURVE,
                    PW_ROLE_REJECTED, from, to, NULL);
  }
  return count;
}

static void explain_active_edges(const PwStep *step, PwExplanation *out) {
  const PwValue *edges = pw_get(step, "edges");
  const PwValue *outline = pw_get(step, "outline");
  int y = pw_get_int(step, "y");
  int joined = 0;
  mark_polygon(step, out);
  mark_table(step, out, pw_text("Active edges on row %d", y).text, y);
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_FIRST, pw_xy(0, (float)y + 0.5F),
                  pw_xy(20000, (float)y + 0.5F), NULL);
  for (int i = 0; i < edges->rows; i++) {
    int corner = (int)pw_value_entry(edges, i, CORNER);
    bool joins = pw_value_entry(edges, i, TOP) == y;
    float x = (float)pw_value_entry(edges, i, X);
    joined += joins;
    if (outline->rows == pw_get_int(step, "corners"))
      pw_mark_between(
          pen, PW_MARK_CURVE, PW_ROLE_SECOND, pw_row_point(outline, corner),
          pw_row_point(outline, (corner + 1) % outline->rows), NULL);
    pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_SECOND, pw_xy(x, (float)y + 0.5F),
               NULL);
    if (joins)
      pw_formula(out, "%s joins at x = %.2f", edge_name(step, edges, i).text,
                 x);
    else
      pw_formula(out, "%s: x = %.2f %s = %.2f", edge_name(step, edges, i).text,
                 x - pw_value_entry(edges, i, SLOPE),
                 pw_text("%c %.2f", "+-"[pw_value_entry(edges, i, SLOPE) < 0],
                         fabs(pw_value_entry(edges, i, SLOPE)))
                     .text,
                 x);
  }
  pw_title(out, "Row {y} crosses {active} edges");
  int ended = mark_ended_edges(step, out);
  if (ended > 0)
    pw_say(out, "%d edge%s ended above this row and left the table. ", ended,
           pw_plural(ended));
  out->statements = joined > 0 ? "edges[active++] =|sort_by_x(edges, active)"
                               : "edges[i].numerator +=";
  if (joined == 0 && ended > 0)
    out->statements = "edges[i].numerator +=|if (edges[i].bottom";
  if (joined > 0)
    pw_say(out,
           "%d new edge%s here, and the active ones are put in order from left "
           "to right.",
           joined, joined == 1 ? " starts" : "s start");
  else
    pw_say(
        out,
        "No edge starts here, and each active one moves along by its dx/dy.");
}

static void explain_span(const PwStep *step, PwExplanation *out) {
  out->statements = "int first =|int end =";
  const PwValue *edges = pw_get(step, "edges");
  int first = pw_get_int(step, "first");
  int end = pw_get_int(step, "end");
  float y = pw_get_number(step, "y");
  PwVec4 left = pw_xy((float)pw_value_entry(edges, 0, X), y + 0.5F);
  PwVec4 right = pw_xy((float)pw_value_entry(edges, 1, X), y + 0.5F);
  if (first < end) {
    pw_title(out, "Fill row {y} from {first} to %d", end - 1);
    pw_say(out, "These are the pixels whose centres lie between a pair of "
                "edges. A centre exactly on the left one counts, and on the "
                "right one does not.");
  } else {
    pw_title(out, "An empty span on row {y}");
    pw_say(out, "No pixel's centre lies between this pair of edges.");
  }
  pw_formula(out, "first = ceil(%.2f - 0.5) = {first}", left.x);
  pw_formula(out, "last  = ceil(%.2f - 0.5) - 1 = %d", right.x, end - 1);
  pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_ARROW,
                  PW_ROLE_CURRENT, left, right, NULL);
  if (first < end)
    pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_SECTION), PW_MARK_BOX,
                    PW_ROLE_OUTPUT, pw_xy((float)first, y),
                    pw_xy((float)end, y + 1), NULL);
}

const PwStepKind pw_step_edge_table = {.name = "edge-table",
                                       .explain = explain_edge_table,
                                       .leaves_marks = true,
                                       .is_detail = true,
                                       .has_figure = true};
const PwStepKind pw_step_active_edges = {.name = "active-edges",
                                         .explain = explain_active_edges,
                                         .leaves_marks = true,
                                         .is_detail = true,
                                         .has_figure = true};
const PwStepKind pw_step_span = {.name = "span",
                                 .explain = explain_span,
                                 .leaves_marks = true,
                                 .is_detail = true};

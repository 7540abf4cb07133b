// Words and marks for Warnock's method and the scan-line method.
#include "rasterization/explain.h"
#include "rasterization/visibility_steps.h"

#include <string.h>

static PwRect rect_of(PwVec4 numbers) {
  return (PwRect){(int)numbers.x, (int)numbers.y, (int)numbers.z,
                  (int)numbers.w};
}

static PwRect mark_area(PwExplanation *out, PwRole role, PwLife life) {
  PwVec4 area = pw_get_point(out->step, "area");
  pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, life), PW_MARK_BOX, role,
                  pw_xy(area.x, area.y), pw_xy(area.z, area.w), NULL);
  return rect_of(area);
}

static void mark_division(PwPen pen, PwRole role, PwVec4 area) {
  PwPixel middle = pw_rect_middle(rect_of(area));
  pw_mark_between(pen, PW_MARK_CURVE, role, pw_xy((float)middle.x, area.y),
                  pw_xy((float)middle.x, area.w), NULL);
  pw_mark_between(pen, PW_MARK_CURVE, role, pw_xy(area.x, (float)middle.y),
                  pw_xy(area.z, (float)middle.y), NULL);
}

static void explain_region(const PwStep *step, PwExplanation *out) {
  const PwValue *divided = pw_get(step, "divided");
  for (int i = 0; i < divided->rows; i++)
    mark_division(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_PIECE), PW_ROLE_INPUT,
                  pw_row_point(divided, i));
  PwRect area = mark_area(out, PW_ROLE_CURRENT, PW_LIFE_PIECE);
  pw_title(out, "Look at a region of %d × %d", area.right - area.left,
           area.bottom - area.top);
  pw_say(
      out,
      divided->rows == 0
          ? "It starts with the whole image, and all {count} of its polygons."
          : "Only the {count} polygons that touched the region it was cut from "
            "can matter here.");
  pw_formula(out, "x from %d to %d", area.left, area.right - 1);
  pw_formula(out, "y from %d to %d", area.top, area.bottom - 1);
  PwPen table = pw_pen(out, PW_SPACE_TABLE, PW_LIFE_PIECE);
  pw_mark(table, PW_MARK_TITLE, PW_ROLE_GUIDE, "Polygons and this region");
  pw_mark(table, PW_MARK_ROW, PW_ROLE_GUIDE, "polygon|how it meets it");
}

static void explain_region_polygon(const PwStep *step, PwExplanation *out) {
  enum { MOST_KEPT = 16 };
  out->statements = "Relation relation = relation_to";
  bool touches = pw_get_flag(step, "touches");
  bool surrounds = pw_get_flag(step, "surrounds");
  const char *relation = surrounds ? "surrounds" : "crosses";
  relation = touches ? relation : "misses";
  pw_title(out, "Polygon {polygon} %s the region", relation);
  if (surrounds)
    pw_say(out,
           "It covers every pixel centre here, so it may hide all the others.");
  else
    pw_say(out,
           touches ? "It may cover some of the pixel centres here, but not all."
                   : "It covers no pixel centre here, so neither this region "
                     "nor its quarters need it again.");
  pw_formula(out, touches ? "it may reach a centre" : "it reaches no centre")
      ->role = pw_verdict(touches);
  if (touches)
    pw_formula(out, "corner pixels covered: %s",
               surrounds ? "all four" : "not all")
        ->role = pw_verdict(surrounds);
  pw_mark_polygon(out, "polygon", touches ? PW_ROLE_SECOND : PW_ROLE_REJECTED,
                  PW_LIFE_STEP, "");
  PwLife life =
      pw_get_int(step, "index") < MOST_KEPT ? PW_LIFE_PIECE : PW_LIFE_STEP;
  if (touches && life == PW_LIFE_PIECE)
    pw_mark_outline(pw_pen(out, PW_SPACE_SCREEN, life), PW_ROLE_GUIDE,
                    pw_get(step, "polygon_outline"));
  PwMark *row = pw_mark(
      pw_pen(out, PW_SPACE_TABLE, life), PW_MARK_ROW,
      touches ? PW_ROLE_INPUT : PW_ROLE_GUIDE,
      pw_text("%s|%s", pw_get(step, "polygon")->as.text, relation).text);
  pw_mark_color(row, pw_primitive_color(pw_get_int(step, "owner")));
}

static void explain_region_verdict(const PwStep *step, PwExplanation *out) {
  static const char *const words[][2] = {
      [PW_REGION_EMPTY] =
          {"The region is empty",
           "No polygon touches it, so it keeps the background."},
      [PW_REGION_ONE_POLYGON] =
          {"Polygon {winner} is alone here",
           "With nothing to hide it or be hidden, whatever it covers of the "
           "region is painted."},
      [PW_REGION_SURROUNDED] =
          {"Polygon {winner} fills the region",
           "It surrounds the region and is nearer than the others at all four "
           "corners, so it hides them throughout."},
      [PW_REGION_ONE_PIXEL] = {"Polygon {winner} takes the pixel",
                               "One pixel cannot be divided, so the nearest of "
                               "the {count} polygons at its centre has it."},
      [PW_REGION_DIVIDED] = {"Divide the region",
                             "{count} polygons touch it, and none both "
                             "surrounds it and is nearest at every corner."}};
  PwRegionVerdict verdict = (PwRegionVerdict)pw_get_int(step, "verdict");
  pw_title(out, "%s", words[verdict][0]);
  pw_say(out, "%s", words[verdict][1]);
  pw_formula(out, "polygons here: {count}");
  pw_formula(out, "any that surrounds it: {surrounded}");
  if (verdict == PW_REGION_DIVIDED)
    mark_division(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_ROLE_OUTPUT,
                  pw_get_point(step, "area"));
  else
    mark_area(out, PW_ROLE_ACCEPTED, PW_LIFE_STEP);
}

// The row seen from above, with the eye at the bottom.
static void explain_scan_row(const PwStep *step, PwExplanation *out) {
  enum { FIRST, FIRST_DEPTH, LAST, LAST_DEPTH, PRIMITIVE };
  out->statements = "uint32_t total =";
  const PwValue *spans = pw_get(step, "spans");
  float y = pw_get_number(step, "y") + 0.5F;
  float width = pw_get_number(step, "width");
  pw_title(out, "Row {y} meets {total} polygon%s",
           pw_plural(pw_get_int(step, "total")));
  pw_say(out, spans->rows > 0 ? "Each crosses it in one span, so all that is "
                                "left is to find the nearest span at each x."
                              : "It keeps the background.");
  pw_formula(out, "y = %g", y);
  pw_mark_between(pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_PIECE), PW_MARK_CURVE,
                  PW_ROLE_FIRST, pw_xy(0, y), pw_xy(width, y), NULL);

  float low = spans->rows > 0 ? 1 : 0;
  float high = 1 - low;
  for (int i = 0; i < 2 * spans->rows; i++) {
    float depth =
        (float)pw_value_entry(spans, i / 2, i % 2 ? LAST_DEPTH : FIRST_DEPTH);
    low = pw_min(low, depth);
    high = pw_max(high, depth);
  }
  float margin = pw_max(high - low, 1e-3F) / 8;
  PwPen pen = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_PIECE);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(0, low - margin),
                  pw_xy(width, high + margin),
                  "x|Depth along the row: the lowest is nearest");
  for (int i = 0; i < spans->rows; i++) {
    PwVec4 ends[2] = {pw_xy((float)pw_value_entry(spans, i, FIRST),
                            (float)pw_value_entry(spans, i, FIRST_DEPTH)),
                      pw_xy((float)pw_value_entry(spans, i, LAST),
                            (float)pw_value_entry(spans, i, LAST_DEPTH))};
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, ends[0], ends[1], NULL);
    for (int end = 0; end < 2; end++)
      pw_mark_color(
          pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_INPUT, ends[end], NULL),
          pw_primitive_color((int32_t)pw_value_entry(spans, i, PRIMITIVE)));
  }
}

static void explain_scan_interval(const PwStep *step, PwExplanation *out) {
  const PwValue *list = pw_get(step, "list");
  bool settled = pw_get_flag(step, "settled");
  out->begins_section = true;
  PwRect area = mark_area(out, settled ? PW_ROLE_ACCEPTED : PW_ROLE_REJECTED,
                          PW_LIFE_SECTION);
  PwText range = area.right - area.left > 1
                     ? pw_text("x = %d to %d", area.left, area.right - 1)
                     : pw_text("x = %d", area.left);
  pw_title(out, settled ? "Polygon {winner} has %s" : "Halve %s", range.text);
  if (!settled)
    pw_say(out, "No one polygon is clearly nearest at both ends, so two cross "
                "somewhere between.");
  else
    pw_say(out, list->rows > 1
                    ? "Of the {count} polygons here it is nearest at both "
                      "ends, and so all the way between."
                    : "It is alone here, so no depths need comparing.");
  PwPen plot = pw_pen(out, PW_SPACE_PLOT, PW_LIFE_SECTION);
  for (int i = 0; i < list->rows; i++) {
    PwVec4 depths = pw_row_point(list, i);
    PwText name = pw_name_in(pw_get(step, "names"), i);
    bool wins =
        settled && strcmp(name.text, pw_get(step, "winner")->as.text) == 0;
    pw_formula(out, "%s: depth %.4f to %.4f", name.text, depths.x, depths.y)
        ->role = wins ? PW_ROLE_ACCEPTED : PW_ROLE_GUIDE;
    PwVec4 left = pw_xy((float)area.left + 0.5F, depths.x);
    PwVec4 right = pw_xy((float)area.right - 0.5F, depths.y);
    pw_mark_between(plot, PW_MARK_CURVE,
                    wins ? PW_ROLE_ACCEPTED : PW_ROLE_FIRST, left, right,
                    name.text);
    if (wins)
      pw_mark_between(pw_pen(out, PW_SPACE_PLOT, PW_LIFE_PIECE), PW_MARK_CURVE,
                      PW_ROLE_ACCEPTED, left, right, NULL);
  }
  for (int side = 0; side < 2; side++) {
    float x = (float)(side ? area.right : area.left);
    pw_mark_between(plot, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(x, -1),
                    pw_xy(x, 2), NULL);
  }
}

const PwStepKind pw_step_region = {.name = "region",
                                   .explain = explain_region,
                                   .leaves_marks = true,
                                   .has_figure = true};
const PwStepKind pw_step_region_polygon = {.name = "region-polygon",
                                           .explain = explain_region_polygon,
                                           .leaves_marks = true,
                                           .is_detail = true,
                                           .success = "touches"};
const PwStepKind pw_step_region_verdict = {.name = "region-verdict",
                                           .explain = explain_region_verdict};
const PwStepKind pw_step_scan_row = {.name = "scan-row",
                                     .explain = explain_scan_row,
                                     .leaves_marks = true,
                                     .has_figure = true};
const PwStepKind pw_step_scan_interval = {.name = "scan-interval",
                                          .explain = explain_scan_interval,
                                          .leaves_marks = true,
                                          .is_detail = true,
                                          .success = "settled"};

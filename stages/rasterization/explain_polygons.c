// The figures that the visibility methods share, and the words for painting.
#include "rasterization/explain.h"
#include "rasterization/visibility_steps.h"

#include <string.h>

PwText pw_name_in(const PwValue *names, int index) {
  const char *name = names->as.text;
  for (; index > 0 && strchr(name, '|'); index--)
    name = strchr(name, '|') + 1;
  return pw_text("%.*s", (int)strcspn(name, "|"), name);
}

void pw_mark_polygon(PwExplanation *out, const char *name, PwRole role,
                     PwLife life, const char *label) {
  const PwValue *outline = pw_get(out->step, pw_text("%s_outline", name).text);
  PwPen pen = pw_pen(out, PW_SPACE_SCREEN, life);
  pw_mark(pen, PW_MARK_POLYGON, role,
          pw_text("%s%s", label, pw_get(out->step, name)->as.text).text);
  for (int i = 0; i < outline->rows; i++)
    pw_mark_through(pen, pw_row_point(outline, i));
}

static bool is_named(const PwStep *step, const char *value, const char *name) {
  return value && strcmp(pw_get(step, value)->as.text, name) == 0;
}

void pw_mark_depth_ranges(PwExplanation *out, const char *title,
                          const char *first, const char *second) {
  const float width = 9; // of the bars' room, in rows
  const PwValue *list = pw_get(out->step, "list");
  float near = INFINITY;
  float far = -INFINITY;
  for (int i = 0; i < list->rows; i++) {
    near = pw_min(near, pw_row_point(list, i).x);
    far = pw_max(far, pw_row_point(list, i).y);
  }
  float scale = far > near ? width / (far - near) : 0;
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_SECTION);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(-3, (float)pw_max_int(list->rows, 4)),
                  pw_xy(width + 0.2F, -1), title);
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(-1.5F, -1),
                  pw_xy(3, -0.1F),
                  pw_text("%s, near", pw_number_text(near).text).text);
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(width - 3.4F, -1),
                  pw_xy(width + 0.2F, -0.1F),
                  pw_text("far, %s", pw_number_text(far).text).text);
  for (int i = 0; i < list->rows; i++) {
    PwVec4 row = pw_row_point(list, i);
    PwText name = pw_name_in(pw_get(out->step, "names"), i);
    PwRole role =
        is_named(out->step, second, name.text) ? PW_ROLE_FIRST : PW_ROLE_GUIDE;
    role = is_named(out->step, first, name.text) ? PW_ROLE_SECOND : role;
    float top = (float)i;
    pw_mark_between(pen, PW_MARK_CELL, role, pw_xy(-3, top + 0.05F),
                    pw_xy(-0.3F, top + 0.95F), name.text);
    pw_mark_color(pw_mark_between(
                      pen, PW_MARK_CELL, role,
                      pw_xy((row.x - near) * scale - 0.06F, top + 0.2F),
                      pw_xy((row.y - near) * scale + 0.06F, top + 0.8F), NULL),
                  pw_primitive_color((int32_t)row.z));
  }
}

// Neither axis is to scale: only the side of the line matters.
void pw_mark_section(PwExplanation *out, const char *polygon, const char *plane,
                     const char *upper_side) {
  const PwValue *section = pw_get(out->step, "section");
  PwBox box = pw_box_empty();
  for (int i = 0; i < section->rows; i++)
    box = pw_box_with(box, pw_xyz(pw_row_point(section, i)));
  float across = pw_max(pw_box_size(box).x, 1e-6F);
  float reach = pw_max(pw_max(box.high.y, -box.low.y), 1e-30F);
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pen.figure = 1;
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-1, -1.25F),
                  pw_xy(5, 1.25F),
                  pw_text("%s against %s, edge on", polygon, plane).text);
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_CURRENT, pw_xy(-1, 0),
                  pw_xy(5, 0), NULL);
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(-1, 0.1F),
                  pw_xy(1, 0.6F), upper_side);
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(-1, -0.6F),
                  pw_xy(1, -0.1F), "behind");
  for (int pass = 0; pass < 2; pass++) {
    if (pass == 0)
      pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_OUTPUT, NULL);
    for (int i = 0; i < section->rows; i++) {
      PwVec4 point = pw_row_point(section, i);
      point =
          pw_xy(1.2F + 3.5F * (point.x - box.low.x) / across, point.y / reach);
      if (pass == 0)
        pw_mark_through(pen, point);
      else
        pw_mark_at(pen, PW_MARK_DOT, PW_ROLE_OUTPUT, point, NULL);
    }
  }
}

static void explain_painter_key(const PwStep *step, PwExplanation *out) {
  const PwValue *corners = pw_get(step, "positions_eye");
  pw_title(out, "Polygon {polygon} sorts at {key}");
  pw_say(out, "That is how far ahead of the eye its face's farthest corner is, "
              "and the sort knows nothing else about it.");
  pw_mark_polygon(out, "polygon", PW_ROLE_SECOND, PW_LIFE_STEP, "");
  for (int i = 0; i < 3; i++) {
    float distance = -pw_row_point(corners, i).z;
    PwRole role = distance == pw_get_number(step, "key") ? PW_ROLE_CURRENT
                                                         : PW_ROLE_INPUT;
    pw_formula(out, "%s is %s ahead", pw_corner_name(i).text,
               pw_number_text(distance).text)
        ->role = role;
    pw_mark_at(
        pw_pen(out, PW_SPACE_SCREEN, PW_LIFE_STEP), PW_MARK_POINT, role,
        pw_row_point(pw_get(step, "polygon_outline"), i),
        pw_text("%s: %s", pw_corner_name(i).text, pw_number_text(distance).text)
            .text);
  }
  pw_mark_depth_ranges(out, "Its distances from the eye", "polygon", NULL);
}

// Whether another polygon in the list reaches just as far as the step's own.
static bool is_tied(const PwStep *step) {
  const PwValue *list = pw_get(step, "list");
  for (int own = 0; own < list->rows; own++) {
    if (!is_named(step, "polygon", pw_name_in(pw_get(step, "names"), own).text))
      continue;
    PwVec4 row = pw_row_point(list, own);
    for (int i = 0; i < list->rows; i++)
      if (pw_row_point(list, i).z != row.z &&
          fabsf(pw_row_point(list, i).y - row.y) <= 1e-5F * fabsf(row.y))
        return true;
  }
  return false;
}

static void explain_paint_polygon(const PwStep *step, PwExplanation *out) {
  int position = pw_get_int(step, "position");
  pw_title(out, "Paint polygon {polygon}");
  pw_say(out,
         "It is number %d of {count} in the order, and it goes over %s with no "
         "depth test.",
         position + 1,
         position > 0 ? "whatever has been painted" : "the background");
  if (is_tied(step))
    pw_say(
        out,
        " Another reaches just as far, so distance alone cannot order them.");
  pw_formula(out, "painted so far: {position}");
  pw_mark_polygon(out, "polygon", PW_ROLE_CURRENT, PW_LIFE_SECTION, "");
  pw_mark_depth_ranges(out, "The order of painting, from the top", "polygon",
                       NULL);
}

static void explain_paint(const PwStep *step, PwExplanation *out) {
  float depth = pw_get_number(step, "depth");
  float before = pw_get_number(step, "covered_depth");
  int digits = pw_digits_to_separate(depth, before);
  bool wrong = depth > before;
  pw_title(out, "Paint {pixel} with primitive {primitive}");
  if (pw_get_int(step, "covers") == PW_NO_PRIMITIVE)
    pw_say(out, "Nothing was here yet.");
  else if (wrong)
    pw_say(out, "This covers primitive {covers}, although that was nearer "
                "here. Nothing checks, so the picture is wrong.");
  else
    pw_say(out, "This covers primitive {covers}, which was no nearer.");
  pw_formula(out, "its depth  = %.*f", digits, depth);
  if (pw_get_int(step, "covers") != PW_NO_PRIMITIVE)
    pw_formula(out, "painted over %.*f", digits, before)->role =
        pw_verdict(!wrong);
  pw_mark_own_pixel(out, wrong ? PW_ROLE_REJECTED : PW_ROLE_CURRENT);
}

const PwStepKind pw_step_painter_key = {
    .name = "painter-key", .explain = explain_painter_key, .has_figure = true};
const PwStepKind pw_step_paint_polygon = {.name = "paint-polygon",
                                          .explain = explain_paint_polygon,
                                          .leaves_marks = true,
                                          .has_figure = true};
const PwStepKind pw_step_paint = {.name = "paint", .explain = explain_paint};

// Words and marks for the tests that find spans: exact shapes and CSG.
#include "common/explanation.h"
#include "raytracing/shape_steps.h"

#include <string.h>

// One row of a chart: the step's value that holds its spans, and what to call
// it.
typedef struct {
  const char *value, *label;
  PwRole role;
} Row;

static float end_of(const PwValue *spans, int end) {
  return (float)pw_value_entry(spans, end / 2, end % 2);
}

static PwText end_text(float t) {
  return isinf(t) ? pw_text(t < 0 ? "−∞" : "∞") : pw_number_text(t);
}

static void list_spans(const PwStep *step, PwExplanation *out, Row row) {
  const PwValue *spans = pw_get(step, row.value);
  char text[160] = "";
  for (int i = 0; i < spans->rows && i < 4; i++)
    pw_append_text(text, sizeof text,
                   pw_text("%s%s to %s", i > 0 ? ", " : "",
                           end_text(end_of(spans, 2 * i)).text,
                           end_text(end_of(spans, 2 * i + 1)).text)
                       .text);
  pw_formula(out, "%s: %s%s", row.label, spans->rows > 0 ? text : "never",
             spans->rows > 4 ? ", …" : "")
      ->role = row.role;
}

// The least and the greatest t to show: the finite ends, with room around them.
static PwVec2 chart_range(const PwStep *step, const Row *rows, int count) {
  float low = INFINITY;
  float high = -INFINITY;
  for (int i = 0; i < count; i++) {
    const PwValue *spans = pw_get(step, rows[i].value);
    for (int end = 0; end < 2 * spans->rows; end++)
      if (isfinite(end_of(spans, end))) {
        low = fminf(low, end_of(spans, end));
        high = fmaxf(high, end_of(spans, end));
      }
  }
  if (low > high)
    return (PwVec2){0, 1};
  float room = 0.1F * fmaxf(high - low, 1e-3F * fabsf(high) + 1e-6F);
  return (PwVec2){low - room, high + room};
}

// A diagram has one scale for both axes, so t is mapped on to a fixed width.
static const float CHART_WIDTH = 8;

static float chart_x(PwVec2 range, float t) {
  return CHART_WIDTH * pw_clamp((t - range.x) / (range.y - range.x), 0, 1);
}

// Draws the rows as bars above one another, and gives each a line of formula.
static PwVec2 chart(const PwStep *step, PwExplanation *out, const Row *rows,
                    int count) {
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  PwVec2 range = chart_range(step, rows, count);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(-2.6F, -(float)count - 0.7F),
                  pw_xy(CHART_WIDTH + 0.3F, 0.1F), "Where the ray is inside");
  for (int i = 0; i < count; i++) {
    const PwValue *spans = pw_get(step, rows[i].value);
    float y = -0.5F - (float)i;
    list_spans(step, out, rows[i]);
    pw_mark_between(pen, PW_MARK_TEXT, rows[i].role, pw_xy(-2.6F, y - 0.3F),
                    pw_xy(0, y + 0.3F), rows[i].label);
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(0, y),
                    pw_xy(CHART_WIDTH, y), NULL);
    for (int k = 0; k < spans->rows; k++)
      pw_mark_between(
          pen, PW_MARK_CELL, rows[i].role,
          pw_xy(chart_x(range, end_of(spans, 2 * k)), y - 0.28F),
          pw_xy(chart_x(range, end_of(spans, 2 * k + 1)), y + 0.28F), NULL);
  }
  float bottom = -(float)count;
  pw_mark_between(pen, PW_MARK_ARROW, PW_ROLE_GUIDE, pw_xy(0, bottom),
                  pw_xy(CHART_WIDTH, bottom), NULL);
  pw_mark_between(pen, PW_MARK_TEXT, PW_ROLE_GUIDE, pw_xy(0, bottom - 0.7F),
                  pw_xy(CHART_WIDTH, bottom - 0.1F),
                  pw_text("t from %s to %s", pw_number_text(range.x).text,
                          pw_number_text(range.y).text)
                      .text);
  return range;
}

// Marks the spans on the ray itself.
static void mark_in_scene(const PwStep *step, PwExplanation *out, PwRole role) {
  const PwValue *spans = pw_get(step, "inside");
  PwVec3 origin = pw_get_vec3(step, "origin");
  PwVec3 direction = pw_get_vec3(step, "direction");
  for (int i = 0; i < spans->rows; i++)
    pw_mark_between(
        pw_pen(out, PW_SPACE_EYE, PW_LIFE_STEP), PW_MARK_ARROW, role,
        pw_point(pw_along(origin, direction, end_of(spans, 2 * i))),
        pw_point(pw_along(origin, direction, end_of(spans, 2 * i + 1))), NULL);
}

// The title, the sentence's end and the last row, which all the shapes share.
static Row conclude(const PwStep *step, PwExplanation *out, const char *shape) {
  bool hit = pw_get_flag(step, "hit");
  bool open = pw_get_flag(step, "open");
  pw_title(out, "The ray %s a %s", hit ? "hits" : "misses", shape);
  if (pw_get(step, "inside")->rows == 0)
    pw_say(out, " For this ray that is never.");
  else if (open)
    pw_say(out, " Only its curved side is there, and the ray %s that.",
           hit ? "meets" : "does not reach");
  else
    pw_say(out, hit ? " The ends of that span are on the surface."
                    : " That is out of this ray's reach.");
  return (Row){"inside", shape, pw_verdict(hit)};
}

static void explain_cube_test(const PwStep *step, PwExplanation *out) {
  pw_say(out, "A ray is inside the cube while it is inside all three slabs: "
              "from its last entry to its first exit.");
  const Row rows[] = {{"x", "x slab", PW_ROLE_FIRST},
                      {"y", "y slab", PW_ROLE_SECOND},
                      {"z", "z slab", PW_ROLE_THIRD},
                      conclude(step, out, "cube")};
  chart(step, out, rows, 4);
  out->statements = "PwRaySpan x =...";
}

static void state_quadratic(PwExplanation *out, const char *condition) {
  pw_formula(out, "%s", condition);
  pw_formula(out, "becomes at² + bt + c ≤ 0");
  pw_formula(out, "a = {a}, b = {b}, c = {c}");
}

static void chart_cut(const PwStep *step, PwExplanation *out,
                      const char *endless, const char *bounds,
                      const char *shape) {
  const Row rows[] = {{"endless", endless, PW_ROLE_FIRST},
                      {"bounds", bounds, PW_ROLE_SECOND},
                      conclude(step, out, shape)};
  chart(step, out, rows, 3);
  out->statements = "PwChords endless =...";
}

static void explain_cylinder_test(const PwStep *step, PwExplanation *out) {
  pw_say(out,
         "A ray is inside the cylinder while it is both in an endless tube "
         "and in the slab between the two ends.");
  state_quadratic(out, "x² + z² ≤ 1");
  chart_cut(step, out, "tube", "y slab", "cylinder");
}

static void explain_cone_test(const PwStep *step, PwExplanation *out) {
  pw_say(out,
         "The equation gives two endless cones, tip to tip. A ray is inside "
         "ours while it is also in the slab between base and top.");
  state_quadratic(out, "x² + z² ≤ r(y)²");
  chart_cut(step, out, "two cones", "y slab", "cone");
}

static void explain_quadric_test(const PwStep *step, PwExplanation *out) {
  pw_say(out, "A ray is inside while the quadric's equation is negative and it "
              "is also in the cube that cuts the quadric off.");
  state_quadratic(out, "p·Qp ≤ 0");
  chart_cut(step, out, "p·Qp ≤ 0", "cube", "quadric");
  pw_matrix_formula(out, "Q", pw_get_matrix(step, "q"), 4);
}

static void explain_sphere_span(const PwStep *step, PwExplanation *out) {
  pw_say(out,
         "A ray is inside the sphere between the two roots of a quadratic.");
  state_quadratic(out, "x² + y² + z² ≤ 1");
  Row row = conclude(step, out, "sphere");
  chart(step, out, &row, 1);
}

static void explain_mesh_spans(const PwStep *step, PwExplanation *out) {
  int count = pw_get(step, "inside")->rows;
  pw_title(out, "The ray has %d span%s in a mesh", count, pw_plural(count));
  pw_say(out, "Of its {triangles} triangles, one that faces the ray leads in, "
              "and one that faces away leads out.");
  chart(step, out, &(Row){"inside", "mesh", PW_ROLE_FIRST}, 1);
  mark_in_scene(step, out, PW_ROLE_FIRST);
  out->statements = "while (spans.horizon...";
}

static void explain_csg_combine(const PwStep *step, PwExplanation *out) {
  const char *operation = pw_get(step, "operation")->as.text;
  bool joins = strcmp(operation, "union") == 0;
  bool cuts = strcmp(operation, "difference") == 0;
  const char *result = cuts ? "A, not B" : "A and B";
  int count = pw_get(step, "result")->rows;
  result = joins ? "A or B" : result;
  pw_title(out, "The {operation} leaves %d span%s", count, pw_plural(count));
  pw_say(out,
         "A is the solid so far, and B is the next part. The ray is inside "
         "their {operation} wherever it is in %s.",
         result);
  if (cuts)
    pw_say(out,
           " Where it comes out of B within A, it meets the wall of the cut.");
  const Row rows[] = {{"a", "A", PW_ROLE_FIRST},
                      {"b", "B", PW_ROLE_SECOND},
                      {"result", result, PW_ROLE_OUTPUT}};
  chart(step, out, rows, 3);
  out->statements = "inside = is_inside(...";
}

static void explain_csg_test(const PwStep *step, PwExplanation *out) {
  bool hit = pw_get_flag(step, "hit");
  pw_title(out, "The ray %s a combined solid", hit ? "hits" : "misses");
  if (hit)
    pw_say(out,
           "The first end of a span within its reach is at t = {t}, where "
           "it %s the solid. The surface there is the {part}'s.",
           pw_get_flag(step, "leaving") ? "leaves" : "enters");
  else if (pw_get(step, "inside")->rows == 0)
    pw_say(out, "No span is left, so it is never inside.");
  else
    pw_say(out, "No span starts or stops within its reach.");
  PwVec2 range =
      chart(step, out, &(Row){"inside", "solid", pw_verdict(hit)}, 1);
  pw_formula(out, "wanted from {t_min} to {t_max}");
  mark_in_scene(step, out, pw_verdict(hit));
  if (hit)
    pw_mark_at(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), PW_MARK_POINT,
               PW_ROLE_CURRENT,
               pw_xy(chart_x(range, pw_get_number(step, "t")), -0.5F), "hit");
}

#define SPAN_STEP(kind_name, explainer, flag)                                  \
  {                                                                            \
    .name = (kind_name), .explain = (explainer), .is_detail = true,            \
    .has_figure = true, .success = (flag)                                      \
  }

const PwStepKind pw_step_cube_test =
    SPAN_STEP("cube-test", explain_cube_test, "hit");
const PwStepKind pw_step_cylinder_test =
    SPAN_STEP("cylinder-test", explain_cylinder_test, "hit");
const PwStepKind pw_step_cone_test =
    SPAN_STEP("cone-test", explain_cone_test, "hit");
const PwStepKind pw_step_quadric_test =
    SPAN_STEP("quadric-test", explain_quadric_test, "hit");
const PwStepKind pw_step_sphere_span =
    SPAN_STEP("sphere-span", explain_sphere_span, "hit");
const PwStepKind pw_step_mesh_spans =
    SPAN_STEP("mesh-spans", explain_mesh_spans, NULL);
const PwStepKind pw_step_csg_combine =
    SPAN_STEP("csg-combine", explain_csg_combine, NULL);
const PwStepKind pw_step_csg_test =
    SPAN_STEP("csg-test", explain_csg_test, "hit");

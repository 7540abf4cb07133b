// Words and marks for bicubic patches.
#include "modelview/explain.h"
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

// The net of side × side points that starts at row `first` of a list.
static void sketch_net(PwSketch sketch, PwRole role, const PwValue *points,
                       int first, int side) {
  PwVec3 net[16];
  pw_get_rows(points, first, side * side, net);
  for (int i = 0; i < side * side; i++) {
    if (i % side + 1 < side)
      pw_sketch_segment(sketch, PW_MARK_CURVE, role, net[i], net[i + 1], NULL);
    if (i + side < side * side)
      pw_sketch_segment(sketch, PW_MARK_CURVE, role, net[i], net[i + side],
                        NULL);
    if (side == 1 || sketch.pen.space == PW_SPACE_DIAGRAM)
      pw_sketch_point(sketch, side == 1 ? PW_MARK_POINT : PW_MARK_DOT, role,
                      net[i], NULL);
  }
}

static const PwRole level_roles[3] = {PW_ROLE_FIRST, PW_ROLE_SECOND,
                                      PW_ROLE_CURRENT};

static void sketch_levels(const PwStep *step, PwSketch sketch) {
  const PwValue *points = pw_get(step, "points");
  sketch_net(sketch, PW_ROLE_GUIDE, pw_get(step, "controls"), 0, 4);
  for (int side = 3, first = 0; side > 0 && first < points->rows; side--) {
    sketch_net(sketch, level_roles[3 - side], points, first, side);
    first += side * side;
  }
  pw_sketch_direction(sketch, PW_ROLE_OUTPUT,
                      pw_xyz(pw_row_point(points, points->rows - 1)),
                      pw_get_vec3(step, "normal"), "normal");
}

// From the front and to one side, so that the net shows both rows and relief.
static PwVec3 viewer_of_net(const PwVec3 net[16]) {
  PwVec3 front =
      pw_normalize(pw_cross(pw_sub(net[15], net[0]), pw_sub(net[12], net[3])));
  return pw_is_zero(front) ? front : pw_add(front, (PwVec3){0.3F, 0.1F, 0.75F});
}

static void explain_patch_level(const PwStep *step, PwExplanation *out) {
  const PwValue *points = pw_get(step, "points");
  int side = 4 - pw_get_int(step, "level");
  out->statements = side > 1 ? "points[count++] ="
                             : "points[count++] =|normal = pw_normalize(";
  pw_title(out, "De Casteljau, level {level} of 3");
  if (side > 1)
    pw_say(out,
           "The point at (u, v) = {uv} is found in each of the net's %d cells, "
           "and these make a net of %d by %d.",
           side * side, side, side);
  else
    pw_say(out, "One cell is left, and it touches the patch. Its point at "
                "(u, v) = {uv} is on the surface, and its slopes there give "
                "the normal.");
  pw_formula(out, "mix two sides by u, and those by v");
  for (int i = points->rows - side * side; i < points->rows; i++)
    pw_formula(out, "%s", pw_vec3_text(pw_xyz(pw_row_point(points, i))).text)
        ->role = level_roles[3 - side];
  if (side == 1 && pw_is_zero(pw_get_vec3(step, "normal")))
    pw_formula(out, "a slope is 0, so the normal comes from nearby");
  else if (side == 1)
    pw_formula(out, "normal = {normal}")->role = PW_ROLE_OUTPUT;

  PwVec3 net[16];
  pw_get_rows(pw_get(step, "controls"), 0, 16, net);
  sketch_levels(step, pw_sketch_object(out));
  sketch_levels(step,
                pw_sketch_diagram(out, "The control net and its levels|Levels",
                                  net, 16, viewer_of_net(net)));
}

// A fine grid is shown only round its border, where the stitching is.
static void draw_cells(PwPen pen, const PwPatchGrid *grid) {
  enum { MOST_SHOWN_WHOLE = 16 };
  static const int outline[6][2] = {{0, 0}, {1, 0}, {1, 1},
                                    {0, 1}, {0, 0}, {1, 1}};
  int n = grid->inside;
  for (int i = 0; i < n * n; i++) {
    int column = i % n;
    int row = i / n;
    if (n > MOST_SHOWN_WHOLE && column % (n - 1) > 0 && row % (n - 1) > 0)
      continue;
    pw_mark(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, NULL);
    for (int k = 0; k < 6; k++)
      pw_mark_through(pen, pw_point2(pw_grid_point(grid, column + outline[k][0],
                                                   row + outline[k][1])));
  }
}

// Each edge's points, in the diagram and on the patch itself.
static void mark_edges(const PwStep *step, PwExplanation *out,
                       const PwPatchGrid *grid) {
  static const PwVec2 corners[5] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
  static const char *const names[4] = {"v = 0", "u = 1", "v = 1", "u = 0"};
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  PwBezierPatch patch;
  for (int row = 0; row < 4; row++)
    pw_get_rows(pw_get(step, "controls"), 4 * row, 4, patch.points[row]);
  for (int edge = 0; edge < 4; edge++) {
    int steps = grid->edges[edge];
    PwRole role = steps < grid->inside ? PW_ROLE_FIRST : PW_ROLE_THIRD;
    PwVec3 points[PW_MAX_PATCH_STEPS + 1];
    pw_formula(out, "edge %s: %d step%s", names[edge], steps, pw_plural(steps))
        ->role = role;
    pw_mark_between(pen, PW_MARK_CURVE, role, pw_point2(corners[edge]),
                    pw_point2(corners[edge + 1]), NULL);
    for (int i = 0; i <= steps; i++) {
      PwVec2 uv = pw_mix2(corners[edge], corners[edge + 1], (double)i / steps);
      points[i] = pw_patch_point(&patch, uv, NULL).position;
      pw_mark_at(pen, PW_MARK_DOT, role, pw_point2(uv), NULL);
    }
    pw_sketch_path(pw_sketch_object(out), PW_MARK_CURVE, role, points,
                   steps + 1, NULL);
  }
}

static void explain_patch_grid(const PwStep *step, PwExplanation *out) {
  PwPatchGrid grid = {.inside = pw_get_int(step, "inside")};
  for (int edge = 0; edge < 4; edge++)
    grid.edges[edge] = (int)pw_value_entry(pw_get(step, "edges"), 0, edge);
  out->statements = "float bound =|grid.edges[i] = steps_for(";
  pw_title(out, "Cut a patch {inside} by {inside}");
  pw_say(out, "The more a patch curves, the more often its steps are halved. ");
  pw_say(out, pw_get_flag(step, "stitched")
                  ? "Each edge chooses its own steps, as it will in the "
                    "neighbouring patch, and fans of triangles join it on."
                  : "Its edges are cut as its inside is, so a crack opens "
                    "beside any neighbour that is cut differently.");
  pw_formula(out, "curvature ≤ {bound}, tolerance = {tolerance}");
  pw_formula(out, "error ≤ {bound} / (8 × {inside}²) = %s",
             pw_number_text(pw_get_number(step, "bound") /
                            (8.0 * grid.inside * grid.inside))
                 .text);
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_xy(-0.05F, -0.05F),
                  pw_xy(1.05F, 1.05F),
                  "Its triangles, with u across and v up|Its triangles");
  draw_cells(pen, &grid);
  sketch_net(pw_sketch_object(out), PW_ROLE_GUIDE, pw_get(step, "controls"), 0,
             4);
  mark_edges(step, out, &grid);
}

const PwStepKind pw_step_patch_level = {.name = "patch-level",
                                        .explain = explain_patch_level,
                                        .is_detail = true,
                                        .has_figure = true};
const PwStepKind pw_step_patch_grid = {
    .name = "patch-grid", .explain = explain_patch_grid, .has_figure = true};

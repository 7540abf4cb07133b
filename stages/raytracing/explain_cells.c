// Words and marks for a ray's way through boxes, cells and their trees.
#include "raytracing/cell_figure.h"
#include "raytracing/cell_steps.h"
#include "raytracing/cells.h"

enum { MOST_WALLS_DRAWN = 64 };

static PwBox box_of(const PwStep *step) {
  return (PwBox){pw_get_vec3(step, "low"), pw_get_vec3(step, "high")};
}

static void mark_in_scene(PwExplanation *out, PwLife life, PwRole role,
                          PwBox box) {
  pw_mark_between(pw_pen(out, PW_SPACE_EYE, life), PW_MARK_BOX, role,
                  pw_point(box.low), pw_point(box.high), NULL);
}

static void explain_object_box(const PwStep *step, PwExplanation *out) {
  bool entered = pw_get_flag(step, "entered");
  int count = pw_get_int(step, "targets");
  pw_title(out, "%s the {targets} target%s of object {object}",
           entered ? "Try" : "Skip", pw_plural(count));
  pw_say(out, entered ? "The ray enters the object's box. There are no smaller "
                        "boxes inside, so it tries everything there."
                      : "The ray does not reach the object's box, so that one "
                        "test does for all that is inside.");
  pw_formula(out, entered ? "targets to try = {targets}"
                          : "targets skipped = {targets}")
      ->role = pw_verdict(entered);
  PwCellFigure figure = pw_cell_figure(out);
  if (pw_get_flag(step, "is_first"))
    pw_figure_begin(&figure, "The boxes");
  pw_figure_outline(&figure, PW_LIFE_SECTION,
                    entered ? PW_ROLE_ACCEPTED : PW_ROLE_GUIDE, box_of(step),
                    NULL);
  pw_figure_box(&figure, PW_LIFE_STEP, pw_verdict(entered), box_of(step),
                pw_text("%d", pw_get_int(step, "object")).text);
  mark_in_scene(out, PW_LIFE_STEP, pw_verdict(entered), box_of(step));
}

static void explain_grid_entered(const PwStep *step, PwExplanation *out) {
  out->statements = "Stride s[3] =...";
  pw_title(out, "Start through a grid of {nx} × {ny} × {nz} cells");
  pw_say(out, "From t = {t} the ray goes from cell to cell, always through "
              "whichever wall it meets first.");
  pw_formula(out, "t of the next wall in x, y and z:");
  pw_formula(out, "  {t_next}");
  pw_formula(out, "t from one wall to the next:");
  pw_formula(out, "  {t_between}");
  PwCellFigure figure = pw_cell_figure(out);
  pw_figure_begin(&figure, "The grid");
  static const char *const counts[] = {"nx", "ny", "nz"};
  for (int axis = 0; axis < 3; axis++) {
    int count = pw_get_int(step, counts[axis]);
    for (int wall = 1; wall < count && count <= MOST_WALLS_DRAWN; wall++)
      pw_figure_wall(
          &figure, PW_LIFE_SECTION, PW_ROLE_GUIDE, figure.bounds, axis,
          pw_mix(pw_component(figure.bounds.low, axis),
                 pw_component(figure.bounds.high, axis), (double)wall / count));
  }
  pw_figure_point(&figure, PW_LIFE_STEP, PW_ROLE_CURRENT,
                  pw_get_number(step, "t"), "start");
  mark_in_scene(out, PW_LIFE_STEP, PW_ROLE_CURRENT, figure.bounds);
}

// False if the figure cannot show the plane.
static bool mark_cut(const PwCellFigure *figure, PwBox cell, int axis,
                     float plane) {
  PwCellCut cut = {2, (uint8_t)axis, plane};
  PwBox wall = {pw_cell_part(cell, cut, 1).low,
                pw_cell_part(cell, cut, 0).high};
  PwPen pen = pw_pen(figure->out, PW_SPACE_EYE, PW_LIFE_STEP);
  int u = 1 << (axis + 1) % 3;
  int v = 1 << (axis + 2) % 3;
  const int corners[] = {0, u, u | v, v};
  pw_mark(pen, PW_MARK_POLYGON, PW_ROLE_OUTPUT, NULL);
  for (int i = 0; i < 4; i++)
    pw_mark_through(pen, pw_point(pw_box_corner(wall, corners[i])));
  pw_figure_wall(figure, PW_LIFE_SECTION, PW_ROLE_GUIDE, cell, axis, plane);
  return pw_figure_wall(figure, PW_LIFE_STEP, PW_ROLE_OUTPUT, cell, axis,
                        plane);
}

static PwCellFigure mark_node(PwExplanation *out, const char *tree) {
  PwCellFigure figure = pw_cell_figure(out);
  if (pw_get_int(out->step, "node") == 0)
    pw_figure_begin(&figure, tree);
  pw_figure_box(&figure, PW_LIFE_STEP, PW_ROLE_CURRENT, box_of(out->step),
                NULL);
  mark_in_scene(out, PW_LIFE_STEP, PW_ROLE_CURRENT, box_of(out->step));
  pw_formula(out, "inside it from t = {t_enter} to {t_leave}")->role =
      PW_ROLE_CURRENT;
  return figure;
}

static void explain_octants(const PwStep *step, PwExplanation *out) {
  pw_title(out, "This cube is cut into eight");
  pw_say(out, "The ray takes the octants from front to back, and goes into "
              "only those that it passes through.");
  PwCellFigure figure = mark_node(out, "The octree");
  int f = pw_get_int(step, "flip");
  pw_formula(out, "order = %d %d %d %d %d %d %d %d", f, 1 ^ f, 2 ^ f, 3 ^ f,
             4 ^ f, 5 ^ f, 6 ^ f, 7 ^ f);
  PwBox cube = box_of(step);
  for (int axis = 0; axis < 3; axis++)
    mark_cut(&figure, cube, axis, pw_component(pw_box_centre(cube), axis));
}

static void explain_kd_plane(const PwStep *step, PwExplanation *out) {
  int axis = pw_get_int(step, "axis");
  bool both = pw_get_flag(step, "meets_near") && pw_get_flag(step, "meets_far");
  out->statements = "PwStretch near =...";
  pw_title(out, "This cell is cut at %c = {plane}", "xyz"[axis]);
  pw_say(out, both ? "The ray meets both sides. It takes the nearer first, and "
                     "the other only if it gets that far."
                   : "Within the cell the ray keeps to one side, so all that "
                     "is on the other is skipped.");
  PwCellFigure figure = mark_node(out, "The k-d tree");
  float plane = pw_get_number(step, "plane");
  float speed = pw_component(figure.direction, axis);
  if (speed != 0)
    pw_formula(
        out, "meets the plane at t = %s",
        pw_number_text((plane - pw_component(figure.origin, axis)) / speed)
            .text)
        ->role = PW_ROLE_OUTPUT;
  if (!mark_cut(&figure, box_of(step), axis, plane))
    pw_say(out, " The flat figure sees this plane face on.");
}

static void explain_cell(const PwStep *step, PwExplanation *out) {
  int count = pw_get_int(step, "targets");
  out->statements = "search->tests++...";
  if (count == 0) {
    pw_title(out, "Cell {cell} is empty");
    pw_say(out, "No target's box overlaps it, so there is nothing to try.");
  } else {
    pw_title(out, "Cell {cell} lists {targets} target%s", pw_plural(count));
    pw_say(out, "A target is listed in every cell that its box overlaps, so "
                "nothing else can be hit here.");
  }
  pw_formula(out, "inside it from t = {t_enter} to {t_leave}")->role =
      PW_ROLE_CURRENT;
  PwCellFigure figure = pw_cell_figure(out);
  PwBox cell = box_of(step);
  pw_figure_box(&figure, PW_LIFE_SECTION, PW_ROLE_INPUT, cell, NULL);
  pw_figure_box(&figure, PW_LIFE_STEP, PW_ROLE_CURRENT, cell, NULL);
  const PwValue *corners = pw_get(step, "target_boxes");
  for (int i = 0; i < corners->rows; i += 2)
    pw_figure_outline(&figure, PW_LIFE_SECTION, PW_ROLE_THIRD,
                      (PwBox){pw_xyz(pw_row_point(corners, i)),
                              pw_xyz(pw_row_point(corners, i + 1))},
                      NULL);
  if (count > 0)
    pw_formula(out, "targets' boxes that overlap it = {targets}")->role =
        PW_ROLE_THIRD;
  mark_in_scene(out, PW_LIFE_SECTION, PW_ROLE_GUIDE, cell);
  mark_in_scene(out, PW_LIFE_STEP, PW_ROLE_CURRENT, cell);
}

static void explain_retest(const PwStep *step, PwExplanation *out) {
  out->statements = "uint32_t *slot =...";
  pw_title(out, "Skip a second test");
  pw_say(out, "The ray's mailbox shows that it tried this target, of primitive "
              "{target}, in an earlier cell. ");
  pw_say(out, pw_get_flag(step, "is_nearest")
                  ? "That hit is still the nearest."
                  : "Trying again would change nothing.");
  pw_formula(out, "mailbox slot {slot} holds this target")->role =
      PW_ROLE_OUTPUT;
  PwCellFigure figure = pw_cell_figure(out);
  pw_figure_box(&figure, PW_LIFE_STEP, PW_ROLE_OUTPUT, box_of(step), NULL);
  mark_in_scene(out, PW_LIFE_STEP, PW_ROLE_OUTPUT, box_of(step));
}

static void explain_hit_and_cell(const PwStep *step, PwExplanation *out) {
  bool within = pw_get_flag(step, "within");
  PwRole role = pw_verdict(within);
  pw_title(out, within ? "The hit lies within cell {cell}"
                       : "The hit lies beyond cell {cell}");
  pw_say(out, within ? "No cell that starts beyond the hit can hold a nearer "
                       "one, so none of them is visited."
                     : "A later cell may hold something nearer, so the ray "
                       "keeps this hit and goes on.");
  pw_formula(out, "nearest hit so far at t = {t}");
  pw_formula(out, "the cell ends at t = {t_leave}")->role = PW_ROLE_CURRENT;
  pw_formula(out, "hit ≤ end is %s", within ? "true" : "false")->role = role;
  PwCellFigure figure = pw_cell_figure(out);
  float t = pw_get_number(step, "t");
  pw_figure_box(&figure, PW_LIFE_STEP, PW_ROLE_CURRENT, box_of(step), NULL);
  pw_figure_point(&figure, PW_LIFE_SECTION, PW_ROLE_GUIDE, t, NULL);
  pw_figure_point(&figure, PW_LIFE_STEP, role, t, within ? "hit" : "beyond");
  mark_in_scene(out, PW_LIFE_STEP, PW_ROLE_CURRENT, box_of(step));
}

#define SEARCH_STEP(its_name, its_explain, its_success)                        \
  {                                                                            \
    .name = (its_name), .explain = (its_explain), .leaves_marks = true,        \
    .is_detail = true, .has_figure = true, .success = (its_success)            \
  }

const PwStepKind pw_step_object_box =
    SEARCH_STEP("object-box", explain_object_box, "entered");
const PwStepKind pw_step_grid_entered =
    SEARCH_STEP("grid-entered", explain_grid_entered, NULL);
const PwStepKind pw_step_octants =
    SEARCH_STEP("octants", explain_octants, NULL);
const PwStepKind pw_step_kd_plane =
    SEARCH_STEP("kd-plane", explain_kd_plane, NULL);
const PwStepKind pw_step_cell_visited =
    SEARCH_STEP("cell-visited", explain_cell, NULL);
const PwStepKind pw_step_hit_and_cell =
    SEARCH_STEP("hit-and-cell", explain_hit_and_cell, "within");
const PwStepKind pw_step_retest_skipped = {.name = "retest-skipped",
                                           .explain = explain_retest,
                                           .is_detail = true,
                                           .has_figure = true};

// Words and marks for vanishing points. The figure is the image plane, on which
// the picture reaches from -1 to 1 in y.
#include "common/explanation.h"
#include "projection/steps.h"

static const char *const axis_names[3] = {"x", "y", "z"};
static const PwRole axis_roles[3] = {PW_ROLE_FIRST, PW_ROLE_SECOND,
                                     PW_ROLE_THIRD};

// Any farther out, and the picture would shrink to a speck.
static const float FARTHEST_SHOWN = 9;

static PwVec4 on_plane(const PwStep *step, float x, float y) {
  return pw_xy(x * pw_get_number(step, "aspect"), y);
}

static bool is_shown(PwVec4 point) {
  return pw_max(fabsf(point.x), fabsf(point.y)) <= FARTHEST_SHOWN;
}

static void mark_frame(PwPen pen, const PwStep *step, const PwVec4 *points,
                       int count) {
  PwBox box = {pw_xyz(on_plane(step, -1, -1)), pw_xyz(on_plane(step, 1, 1))};
  for (int i = 0; i < count; i++)
    if (is_shown(points[i]))
      box = pw_box_with(box, pw_xyz(points[i]));
  PwVec3 margin = pw_grey(0.07F * pw_length(pw_box_size(box)));
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_point(pw_sub(box.low, margin)),
                  pw_point(pw_add(box.high, margin)),
                  "The picture's frame, and the plane around it");
  pw_mark(pen, PW_MARK_CURVE, PW_ROLE_INPUT, NULL);
  for (int i = 0; i <= 4; i++)
    pw_mark_through(pen, on_plane(step, i == 1 || i == 2 ? 1 : -1,
                                  i == 2 || i == 3 ? 1 : -1));
}

// Divides the part of an edge that is beyond the near plane, if any is.
static bool project_edge(const PwStep *step, PwVec4 ends[2]) {
  float ahead[2] = {ends[0].w + ends[0].z, ends[1].w + ends[1].z};
  if (ahead[0] < 0 && ahead[1] < 0)
    return false;
  if (ahead[0] < 0 || ahead[1] < 0)
    ends[ahead[1] < 0] =
        pw_mix4(ends[0], ends[1], ahead[0] / (ahead[0] - ahead[1]));
  for (int i = 0; i < 2; i++) {
    if (ends[i].w <= 0)
      return false;
    ends[i] = on_plane(step, ends[i].x / ends[i].w, ends[i].y / ends[i].w);
  }
  return true;
}

// The box's four edges along an axis, carried on to `point` if there is one.
static void mark_edges(PwExplanation *out, int axis, PwRole role,
                       const PwVec4 *point) {
  const PwValue *corners = pw_get(out->step, "corners");
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  for (int i = 0; i < 8; i++) {
    if (i & (1 << axis))
      continue;
    PwVec4 ends[2] = {pw_row_point(corners, i),
                      pw_row_point(corners, i | (1 << axis))};
    pw_mark_between(pw_pen(out, PW_SPACE_CLIP, PW_LIFE_STEP), PW_MARK_CURVE,
                    role, ends[0], ends[1], NULL);
    int farther = ends[1].w > ends[0].w;
    if (!project_edge(out->step, ends))
      continue;
    if (point)
      pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, ends[farther], *point,
                      NULL);
    pw_mark_between(pen, PW_MARK_CURVE, role, ends[0], ends[1], NULL);
  }
  if (point)
    pw_mark_at(pen, PW_MARK_POINT, role, *point, axis_names[axis]);
}

static const char *whereabouts(PwVec2 point, PwVec4 placed) {
  if (fabsf(point.x) <= 1 && fabsf(point.y) <= 1)
    return "inside the picture";
  return is_shown(placed) ? "outside the picture" : "too far out to show";
}

static void explain_vanishing_point(const PwStep *step, PwExplanation *out) {
  int axis = pw_get_int(step, "axis");
  bool exists = pw_get_flag(step, "exists");
  PwVec2 point = pw_get_vec2(step, "point");
  PwVec4 placed = on_plane(step, point.x, point.y);
  pw_title(out, exists ? "Lines along %s meet" : "Lines along %s stay parallel",
           axis_names[axis]);
  pw_formula(out, "d = {direction}");
  pw_formula(out, "projection × (d, 0) = {clip}");
  pw_say(out, "All lines along the %s axis of {name} ", axis_names[axis]);
  if (exists) {
    pw_say(out, "head for {point}, which is %s.", whereabouts(point, placed));
    pw_formula(out, "÷ w = {point}")->role = axis_roles[axis];
    pw_formula(out, "the picture runs from -1 to 1");
  } else {
    pw_say(out, "keep the same w from end to end, so the divide never draws "
                "them together.");
    pw_formula(out, "w = 0: no vanishing point")->role = axis_roles[axis];
  }
  mark_frame(pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP), step, &placed,
             exists);
  for (int other = 1; other < 3; other++)
    mark_edges(out, (axis + other) % 3, PW_ROLE_GUIDE, NULL);
  mark_edges(out, axis, axis_roles[axis], exists ? &placed : NULL);
}

static void explain_vanishing_count(const PwStep *step, PwExplanation *out) {
  static const char *const titles[4] = {
      "No vanishing points", "One-point perspective", "Two-point perspective",
      "Three-point perspective"};
  static const char *const reasons[4] = {
      "No axis of {name} has a vanishing point: a parallel projection keeps "
      "parallel lines parallel.",
      "Two axes of {name} are parallel to the image plane, so only the third "
      "has a vanishing point.",
      "One axis of {name} is parallel to the image plane. The line through the "
      "other two's points is the horizon of the plane that they span.",
      "No axis of {name} is parallel to the image plane, so all three have "
      "vanishing points."};
  int count = pw_get_int(step, "count");
  out->statements = "count += found";
  pw_title(out, "%s", titles[count]);
  pw_say(out, "%s", reasons[count]);

  PwVec4 placed[3] = {{0, 0, 0, 1}};
  for (int axis = 0, found = 0; axis < 3; axis++) {
    PwVec4 p = pw_row_point(pw_get(step, "points"), axis);
    PwValue point = pw_vec2_value("", (PwVec2){p.x, p.y});
    pw_formula(out, "%s: %s", axis_names[axis],
               p.z != 0 ? pw_value_text(&point).text : "none")
        ->role = axis_roles[axis];
    if (p.z != 0)
      placed[found++] = on_plane(step, p.x, p.y);
  }
  PwPen pen = pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP);
  mark_frame(pen, step, placed, count);
  if (count == 2)
    pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_INPUT, placed[0], placed[1],
                    NULL);
  for (int axis = 0, found = 0; axis < 3; axis++) {
    bool exists = pw_row_point(pw_get(step, "points"), axis).z != 0;
    mark_edges(out, axis, axis_roles[axis], exists ? &placed[found++] : NULL);
  }
}

const PwStepKind pw_step_vanishing_point = {.name = "vanishing-point",
                                            .explain = explain_vanishing_point,
                                            .is_detail = true,
                                            .has_figure = true};
const PwStepKind pw_step_vanishing_count = {.name = "vanishing-points",
                                            .explain = explain_vanishing_count,
                                            .is_detail = true,
                                            .has_figure = true};

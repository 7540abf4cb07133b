// Drawing one construction both in the scene and, larger, as a diagram.
#include "modelview/explain.h"
#include "modelview/modelview.h"

static const PwVec3 USUAL_VIEWER = {0.55F, 0.45F, 1};

static PwSketch flat_sketch(PwExplanation *out, PwVec3 viewer) {
  PwMat4 view =
      pw_look_at(pw_grey(0), pw_negate(viewer), (PwVec3){0, 1, 0}, NULL);
  return (PwSketch){pw_pen(out, PW_SPACE_DIAGRAM, PW_LIFE_STEP),
                    pw_multiply(pw_scaling((PwVec3){1, 1, 0}), view)};
}

// Points that lie in a plane of two axes are seen face on.
static PwVec3 best_viewer(const PwVec3 *points, int count) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < count; i++)
    box = pw_box_with(box, points[i]);
  PwVec3 size = pw_box_size(box);
  float flat = 1e-4F * pw_length(size);
  if (size.z <= flat)
    return (PwVec3){0, 0, 1};
  if (size.x <= flat)
    return (PwVec3){1, 0, 0};
  return size.y <= flat ? (PwVec3){0, 1, 0} : USUAL_VIEWER;
}

PwSketch pw_sketch_diagram(PwExplanation *out, const char *title,
                           const PwVec3 *points, int count, PwVec3 viewer) {
  PwSketch sketch = flat_sketch(
      out, pw_is_zero(viewer) ? best_viewer(points, count) : viewer);
  PwBox box = pw_box_empty();
  for (int i = 0; i < count; i++)
    box = pw_box_with(box, pw_transform_point(&sketch.placement, points[i]));
  float extent = pw_length(pw_box_size(box));
  PwVec3 margin = pw_grey(extent > 0 ? 0.1F * extent : 1);
  pw_mark_between(sketch.pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_point(pw_sub(box.low, margin)),
                  pw_point(pw_add(box.high, margin)), title);
  return sketch;
}

PwSketch pw_sketch_ball(PwExplanation *out, const char *title, float radius,
                        PwVec3 viewer) {
  PwSketch sketch =
      flat_sketch(out, pw_is_zero(viewer) ? USUAL_VIEWER : viewer);
  pw_mark_between(sketch.pen, PW_MARK_RANGE, PW_ROLE_GUIDE,
                  pw_xy(-radius, -radius), pw_xy(radius, radius), title);
  return sketch;
}

PwSketch pw_sketch_object(PwExplanation *out) {
  return (PwSketch){pw_pen(out, PW_SPACE_OBJECT, PW_LIFE_STEP), pw_identity()};
}

static PwVec4 placed(PwSketch sketch, PwVec3 point) {
  return pw_transform(&sketch.placement, pw_point(point));
}

// Only a diagram has the room for labels.
static const char *shown(PwSketch sketch, const char *label) {
  return sketch.pen.space == PW_SPACE_DIAGRAM ? label : NULL;
}

void pw_sketch_point(PwSketch sketch, PwMarkKind kind, PwRole role,
                     PwVec3 point, const char *label) {
  pw_mark_at(sketch.pen, kind, role, placed(sketch, point),
             shown(sketch, label));
}

void pw_sketch_segment(PwSketch sketch, PwMarkKind kind, PwRole role,
                       PwVec3 from, PwVec3 to, const char *label) {
  pw_sketch_path(sketch, kind, role, (const PwVec3[]){from, to}, 2, label);
}

void pw_sketch_direction(PwSketch sketch, PwRole role, PwVec3 at,
                         PwVec3 direction, const char *label) {
  PwVec3 turned = pw_transform_direction(&sketch.placement, direction);
  if (!pw_is_zero(turned))
    pw_mark_between(sketch.pen, PW_MARK_DIRECTION, role, placed(sketch, at),
                    pw_point(turned), shown(sketch, label));
}

void pw_sketch_path(PwSketch sketch, PwMarkKind kind, PwRole role,
                    const PwVec3 *points, int count, const char *label) {
  pw_mark(sketch.pen, kind, role, shown(sketch, label));
  for (int i = 0; i < count; i++)
    pw_mark_through(sketch.pen, placed(sketch, points[i]));
}

void pw_sketch_arc(PwSketch sketch, PwRole role, PwVec3 start, PwVec3 axis,
                   float degrees, const char *label) {
  enum { LINES = 48 };
  PwVec3 points[LINES + 1];
  float sweep = fabsf(degrees) > 360 ? fmodf(degrees, 360) : degrees;
  for (int i = 0; i <= LINES; i++) {
    PwMat4 turn = pw_rotation(axis, sweep * (float)i / LINES);
    points[i] = pw_transform_point(&turn, start);
  }
  pw_sketch_path(sketch, PW_MARK_CURVE, role, points, LINES + 1, label);
}

void pw_get_rows(const PwValue *list, int first, int count, PwVec3 *points) {
  for (int i = 0; i < count; i++)
    points[i] = pw_xyz(pw_row_point(list, first + i));
}

PwSketch pw_mark_pose(const PwStep *step, PwExplanation *out, PwMat4 change) {
  PwMat4 parent = pw_get_matrix(step, "parent");
  PwSketch sketch = {pw_pen(out, PW_SPACE_WORLD, PW_LIFE_STEP), parent};
  PwMark *object = pw_mark(sketch.pen, PW_MARK_OBJECT, PW_ROLE_CURRENT, NULL);
  object->id = pw_get_int(step, "node");
  object->matrix =
      pw_multiply(parent, pw_multiply(change, pw_get_matrix(step, "before")));
  pw_mark_stack(step, out);
  return sketch;
}

PwEulerOrder pw_get_order(const PwStep *step) {
  PwVec3 axes = pw_get_vec3(step, "order");
  return (PwEulerOrder){{(int)axes.x, (int)axes.y, (int)axes.z}};
}

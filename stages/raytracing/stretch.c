// Cutting a ray at planes that are square to the axes.
#include "raytracing/cells.h"

static PwStretch cut(const PwRay *ray, PwStretch stretch, int axis,
                     double plane, bool above) {
  double gap = plane - pw_component(ray->origin, axis);
  double speed = pw_component(ray->direction, axis);
  if (speed == 0) // it stays on one side
    return (above ? gap <= 0 : gap >= 0) ? stretch : (PwStretch){1, 0};
  double t = gap / speed;
  if ((speed > 0) == above)
    stretch.enter = t > stretch.enter ? t : stretch.enter;
  else
    stretch.leave = t < stretch.leave ? t : stretch.leave;
  return stretch;
}

static double largest_part(PwVec3 v) {
  return pw_max(fabsf(v.x), pw_max(fabsf(v.y), fabsf(v.z)));
}

PwStretch pw_stretch_beside(const PwRay *ray, PwStretch stretch, int axis,
                            float plane, bool above) {
  double farthest =
      stretch.leave > -stretch.enter ? stretch.leave : -stretch.enter;
  double slack = PW_CELL_SLACK * farthest * largest_part(ray->direction);
  return cut(ray, stretch, axis, above ? plane - slack : plane + slack, above);
}

PwStretch pw_stretch_in_box(const PwRay *ray, PwBox box) {
  double slack =
      PW_CELL_SLACK * fmax(largest_part(pw_sub(box.low, ray->origin)),
                           largest_part(pw_sub(box.high, ray->origin)));
  PwStretch in = {ray->t_min, ray->t_max};
  for (int axis = 0; axis < 3; axis++) {
    in = cut(ray, in, axis, pw_component(box.low, axis) - slack, true);
    in = cut(ray, in, axis, pw_component(box.high, axis) + slack, false);
  }
  return in;
}

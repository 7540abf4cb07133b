// With no slabs: the ray either starts in the box or crosses one of its six faces. In doubles.
#include "ray-box.h"

// Whether the ray's point is between the box's sides on every axis but the one skipped.
// A ray that enters through an edge must not slip between the two faces.
static bool is_within(const PwRay *ray, PwBox box, double t, int skipped_axis) {
  for (int axis = 0; axis < 3; axis++) {
    const double at = pw_component(ray->origin, axis) + t * pw_component(ray->direction, axis);
    if (axis != skipped_axis &&
        (at < pw_component(box.low, axis) - 1e-12 || at > pw_component(box.high, axis) + 1e-12))
      return false;
  }
  return true;
}

bool pw_hit_box(const PwRay *ray, PwBox box) {
  for (int face = 0; face < 6; face++) {
    const int axis = face / 2;
    const double side = pw_component(face % 2 ? box.high : box.low, axis);
    const double t = (side - pw_component(ray->origin, axis)) / pw_component(ray->direction, axis);
    if (t > ray->t_min && t < ray->t_max && is_within(ray, box, t, axis))
      return true;
  }
  return is_within(ray, box, ray->t_min + 1e-9, -1);
}

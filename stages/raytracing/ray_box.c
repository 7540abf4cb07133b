// The slab test. A box is three slabs, and the ray is inside each for a range
// of t. It hits the box if those ranges have something in common.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

bool pw_hit_box(const PwRay *ray, PwBox box, PwListener *listener) {
  float t_enter = ray->t_min;
  float t_leave = ray->t_max;
  for (int axis = 0; axis < 3; axis++) {
    float speed = pw_component(ray->direction, axis);
    float low = pw_component(box.low, axis) - pw_component(ray->origin, axis);
    float high = pw_component(box.high, axis) - pw_component(ray->origin, axis);
    if (speed != 0) {
      t_enter = pw_max(t_enter, (speed > 0 ? low : high) / speed);
      t_leave = pw_min(t_leave, (speed > 0 ? high : low) / speed);
    } else if (low > 0 || high < 0) { // running alongside the slab, outside it
      t_leave = -INFINITY;
    }
  }
  // A little slack, lest rounding hide a triangle that lies in the box's side.
  bool hit = t_enter - 1e-6F * fabsf(t_enter) <= t_leave;
  PW_STEP(listener, pw_step_box_test, PW_NAMED("low", box.low),
          PW_NAMED("high", box.high), PW_VAR(t_enter), PW_VAR(t_leave),
          PW_VAR(hit));
  return hit;
}

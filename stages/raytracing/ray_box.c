// The slab test. A box is three slabs, and the ray is inside each for a range
// of t. It hits the box if those ranges have something in common.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

static float largest_part(PwVec3 v) {
  return pw_max(fabsf(v.x), pw_max(fabsf(v.y), fabsf(v.z)));
}

bool pw_hit_box(const PwRay *ray, PwBox box, PwListener *listener) {
  // The triangle test's rounding grows with the distance to the corners. Widen
  // the box by more than that, so that it never hides a hit inside it.
  PwVec3 to_low = pw_sub(box.low, ray->origin);
  PwVec3 to_high = pw_sub(box.high, ray->origin);
  float slack = 1e-6F * pw_max(largest_part(to_low), largest_part(to_high));

  float t_enter = ray->t_min;
  float t_leave = ray->t_max;
  for (int axis = 0; axis < 3; axis++) {
    float speed = pw_component(ray->direction, axis);
    float low = pw_component(to_low, axis) - slack;
    float high = pw_component(to_high, axis) + slack;
    if (speed != 0) {
      t_enter = pw_max(t_enter, (speed > 0 ? low : high) / speed);
      t_leave = pw_min(t_leave, (speed > 0 ? high : low) / speed);
    } else if (low > 0 || high < 0) { // running alongside the slab, outside it
      t_leave = -INFINITY;
    }
  }
  bool hit = t_enter <= t_leave;
  PW_STEP(listener, pw_step_box_test, PW_NAMED("low", box.low),
          PW_NAMED("high", box.high), PW_VAR(t_enter), PW_VAR(t_leave),
          PW_VAR(hit));
  return hit;
}

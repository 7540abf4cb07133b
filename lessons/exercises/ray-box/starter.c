// Whether a ray meets a box
//
// Return whether any point of the ray is in the box, whose sides lie along the axes. The ray tracer
// asks this so that it can skip everything in a box that the ray misses.
//
// What is checked
//   - Only t from t_min to t_max counts. t_max may be INFINITY.
//   - The direction is never zero, but one or two of its components may be. It need not have unit
//     length, and t is in units of it.
//   - The box is solid, so a ray that is wholly inside hits it.
//   - box.low is never above box.high on any axis, but they may be equal, as they are round a
//     floor. A ray that passes through such a flat box hits it.
//   - For a ray that only grazes the box, or meets it exactly at t_min or t_max, either answer will
//     do.
//
// Check it with: pixelwalk check ray-box ray-box.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "ray-box.h"

bool pw_hit_box(const PwRay *ray, PwBox box) {
  return true;
}

// Hint 1. Look at x alone. For what range of t is the ray between the box's least and greatest x?
//
// Hint 2. The ray is in the box when t is in all three such ranges, and in its own range too.
//
// Hint 3. Keep the latest entry and the earliest exit. A ray that runs backwards along an axis
// enters at the high side. One that does not move along it is between the sides always, or never.

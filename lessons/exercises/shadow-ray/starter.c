// The ray to a light
//
// Return the ray that tests whether a point on a surface can see a light. Anything that the ray
// hits puts the point in shadow. Rounding may have left `position` just under its own surface, by
// less than `margin`.
//
// What is checked
//   - `normal` and `to_light` have unit length. The light is `distance` away, which is INFINITY for
//     a directional light.
//   - The ray starts `margin` from `position`, straight out of the surface, on the light's side.
//     That may be the side that `normal` points away from.
//   - Its direction is `to_light`, unchanged, and t_min is 0.
//   - It is two margins shorter than `distance`, so that it reaches neither a surface that the
//     light lies on nor anything beyond.
//   - For a light exactly in the surface's plane, either side will do.
//
// Check it with: pixelwalk check shadow-ray shadow-ray.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "shadow-ray.h"

PwRay pw_shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light, float distance, float margin) {
  return (PwRay){.origin = position, .direction = to_light, .t_min = 0, .t_max = 0};
}

// Hint 1. Only the origin and t_max need work. Draw the surface, with a low light above it.
//
// Hint 2. A step towards a low light hardly leaves the surface. A step along the normal always
// does.
//
// Hint 3. The sign of a dot product tells you which side of the surface the light is on, and so
// whether to step with the normal or against it.

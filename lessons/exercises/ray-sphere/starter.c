// Where a ray meets a sphere
//
// Return whether the ray meets the sphere's surface, and if it does, put in *t the least t at
// which it does.
//
// What is checked
//   - Only t from t_min to t_max counts. t_max may be INFINITY.
//   - The direction is never zero, but it need not have unit length. t is in units of it.
//   - A ray that starts inside the sphere hits it on the way out.
//   - *t is ignored when you return false.
//   - For a ray that just touches, or a hit exactly at t_min or t_max, either answer will do.
//
// Check it with: pixelwalk check ray-sphere ray-sphere.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "ray-sphere.h"

bool pw_hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t) {
  return false;
}

// Hint 1. A point is on the sphere when its squared distance from the centre is the squared radius.
//
// Hint 2. Put the ray's point into that equation. It is a quadratic in t, and the dot product
// gives its three coefficients.
//
// Hint 3. With no real root, the ray misses. Otherwise try the lesser root and then the greater,
// and take the first that is in range.

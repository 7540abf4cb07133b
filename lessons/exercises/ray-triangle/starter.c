// Where a ray meets a triangle
//
// Return whether the ray meets the triangle. If it does, put the ray's t there in *t, and the
// point's barycentric weights in *weights. Reports call the three corners a, b and c.
//
// What is checked
//   - Only t from t_min to t_max counts. t_max may be INFINITY.
//   - The direction is never zero, but it need not have unit length. t is in units of it.
//   - The front and the back can both be hit.
//   - weights->x belongs to triangle[0], y to triangle[1] and z to triangle[2]. They add up to 1.
//   - A ray that is parallel to the triangle misses it. A triangle with no area is never hit, but
//     a small one can be.
//   - *t and *weights are ignored when you return false.
//   - For a hit exactly on an edge, at t_min or at t_max, either answer will do.
//
// Check it with: pixelwalk check ray-triangle ray-triangle.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "ray-triangle.h"

bool pw_hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t, PwVec3 *weights) {
  return false;
}

// Hint 1. Ask two questions. Where does the ray meet the triangle's plane? Is that point inside?
//
// Hint 2. The cross product of two edges is normal to the plane. A point is in the plane when its
// offset from a corner is at right angles to that normal, which is a linear equation in t.
//
// Hint 3. A corner's weight is the area of the triangle that the point makes with the other two
// corners, as a share of the whole. Dot each cross product with the normal to give the area a sign.
// The point is inside when no weight is negative.

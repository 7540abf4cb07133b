// Perspective-correct weights
//
// A pixel has barycentric weights in a triangle as it appears on the screen. Return the weights of
// the point that the pixel sees, in the triangle as it is in space. Those are the ones that mix
// uvs, normals and colours.
//
// What is checked
//   - In all three vectors, x is for the first corner, y for the second and z for the third.
//   - The screen weights sum to 1, and any of them may be 0. Yours must sum to 1 too.
//   - inverse_w holds 1 / w for each corner, not w. Each is positive, but may be very small.
//
// Check it with: pixelwalk check perspective-weights perspective-weights.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "perspective-weights.h"

PwVec3 pw_perspective_weights(PwVec3 screen_weights, PwVec3 inverse_w) {
  return (PwVec3){1, 0, 0};
}

// Hint 1. The far half of an edge looks shorter than the near half. So the pixel halfway along it
// sees a point closer to the near corner, which must gain weight.
//
// Hint 2. An attribute u does not vary evenly across the screen, but u / w does, and so does 1 / w.
// Mix each of those with the screen weights, and you can recover u.
//
// Hint 3. Write that out for corners with u0, u1 and u2. What multiplies each of them is its
// weight, and the three weights share one denominator.

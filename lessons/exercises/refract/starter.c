// Bending a ray through glass
//
// A ray travels along `direction` and meets the surface between two clear materials. Return whether
// it gets through, and if it does, put its new direction in *refracted. By Snell's law, the index
// of refraction times the sine of the ray's angle from the normal is the same on both sides.
//
// What is checked
//   - `direction` points at the surface. `normal` points out of it on the side that the ray comes
//     from, whether the ray is entering an object or leaving one.
//   - Both have unit length, and so must your answer.
//   - `ratio` is the index of the side that the ray leaves over that of the side it enters. From
//     air into glass it is 1 / 1.5, and from glass into air it is 1.5.
//   - When no angle obeys the law, the ray is totally reflected: return false. *refracted is then
//     ignored.
//   - Exactly at the critical angle, either answer will do.
//
// Check it with: pixelwalk check refract refract.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "refract.h"

bool pw_refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted) {
  *refracted = direction;
  return true;
}

// Hint 1. Split the direction into a part along the surface and a part along the normal. Their
// lengths are the sine and the cosine of the ray's angle.
//
// Hint 2. Snell's law scales the part along the surface, and does not turn it. What does it mean if
// that part comes out longer than 1?
//
// Hint 3. The other part goes on into the surface, against the normal. Pythagoras gives the length
// that makes the whole a unit vector.

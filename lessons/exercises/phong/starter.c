// Phong's highlight
//
// Return the strength of the highlight, from 0 to 1. It is the cosine of the angle between the way
// to the eye and the way a mirror would send the light, raised to the power of the shininess.
//
// What is checked
//   - All three vectors have unit length and point away from the surface point.
//   - A light behind the surface, or exactly on its horizon, gives 0.
//   - An eye at a right angle or more from the mirror direction gives 0.
//   - The eye may be below the horizon, as smoothed normals allow. That needs no special care.
//   - The shininess is at least 1, and need not be whole.
//   - Nothing else scales the result: no colour, no Lambert cosine and no normalising factor.
//
// Check it with: pixelwalk check phong phong.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "phong.h"

float pw_phong_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess) {
  return 0;
}

// Hint 1. Draw the normal, the way to the light and its mirror image. The two make equal angles
// with the normal, on opposite sides of it.
//
// Hint 2. Split to_light into a part along the normal and a part across it. The mirror direction
// keeps the first and reverses the second. A dot product gives the length of the first.
//
// Hint 3. Two cosines can be negative, and each needs its own test. Make both before you take the
// power, since an even power hides the sign.

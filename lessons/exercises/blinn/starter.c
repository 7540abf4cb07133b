// Blinn's highlight
//
// Return the strength of the highlight, from 0 to 1. Take the direction halfway between the way to
// the light and the way to the eye. The strength is the cosine of its angle with the normal, raised
// to the power of the shininess.
//
// What is checked
//   - All three vectors have unit length and point away from the surface point. The light and the
//     eye are never in exactly opposite directions.
//   - A light behind the surface, or exactly on its horizon, gives 0.
//   - The eye may be below the horizon, as smoothed normals allow. That gives 0 only if the halfway
//     direction is on or below the horizon too.
//   - The shininess is at least 1, and need not be whole. Use it as it is.
//   - Nothing else scales the result: no colour, no Lambert cosine and no normalising factor.
//
// Check it with: pixelwalk check blinn blinn.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "blinn.h"

float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess) {
  return 0;
}

// Hint 1. The halfway direction is the normal that a mirror would need to send this light to the
// eye. You need no reflection to find it.
//
// Hint 2. Two unit vectors are the sides of a rhombus, whose diagonal halves the angle between
// them. That diagonal does not have unit length.
//
// Hint 3. A dot product of unit vectors is a cosine. Two cosines can be negative here, and each
// needs its own test before you take the power.

// Lambert's law
//
// Return how strongly a light falls on a matte surface, from 1 when the surface faces it to 0 when
// the light only grazes it. The pipeline multiplies this by the light's and the surface's colours.
//
// What is checked
//   - Both vectors have unit length. to_light points from the surface towards the light.
//   - A light behind the surface gives 0.
//   - There is no ambient light, fading with distance or factor of π here.
//
// Check it with: pixelwalk check lambert lambert.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "lambert.h"

float pw_lambert(PwVec3 normal, PwVec3 to_light) {
  return 1;
}

// Hint 1. Draw a beam of fixed width meeting a surface at a slant. Over how much more surface is it
// spread than when it comes straight down?
//
// Hint 2. The amount is the cosine of the angle between the normal and the way to the light. For
// unit vectors, you can get that without finding the angle.
//
// Hint 3. The dot product gives the cosine. Think about its sign when the light is behind.

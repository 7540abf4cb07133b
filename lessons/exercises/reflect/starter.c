// The mirror ray
//
// A ray travels along `direction` and meets a mirror. Return the direction in which it leaves.
//
// What is checked
//   - `direction` points at the mirror, unlike the vector to the light in Phong's model.
//   - `normal` points out of the mirror, on the side that the ray comes from.
//   - Both have unit length, and so must your answer.
//
// Check it with: pixelwalk check reflect reflect.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "reflect.h"

PwVec3 pw_reflect(PwVec3 direction, PwVec3 normal) {
  return direction;
}

// Hint 1. Think of a ball that bounces off a floor. Which part of its motion changes?
//
// Hint 2. A dot product says how much of the direction lies along the normal. Mind its sign.
//
// Hint 3. Taking that part away leaves a ray that slides along the mirror. You are then half way.

// The view matrix
//
// Return the matrix that takes the world to eye space, for a camera at `eye` that looks at
// `target`. It is the matrix of gluLookAt.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - Eye space is right-handed. The eye is at its origin and looks down -z, with x to the right.
//   - The matrix only turns and moves. It does not stretch or mirror.
//   - `up` ends up pointing to the top of the picture: its x is 0 and its y is positive. It need
//     not have unit length, or be at right angles to the line of sight.
//   - If `up` lies exactly along the line of sight, the camera must still look at the target, but
//     any roll will do. Otherwise `up` is at least 2 degrees from that line.
//   - `up` is at least 0.1 long, and `eye` is never `target`.
//
// Check it with: pixelwalk check look-at look-at.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "look-at.h"

PwMat4 pw_look_at(PwVec3 eye, PwVec3 target, PwVec3 up) {
  return pw_identity();
}

// Hint 1. Find the camera's own x, y and z axes as unit vectors in the world. Start with z.
//
// Hint 2. The camera's x is at right angles to both `up` and its z, and its y to both its z and its
// x. When the first cross product vanishes, pw_perpendicular offers a direction.
//
// Hint 3. A point's x in eye space is how far it lies from the eye along the camera's x axis. Write
// that as a dot product, and read the first row from it. The next two rows are alike.

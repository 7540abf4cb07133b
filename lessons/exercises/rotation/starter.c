// Rotation about any axis
//
// Return the matrix that turns points by `degrees` about the line through the origin along `axis`.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - Space is right-handed. A positive angle is counter-clockwise as seen from the tip of the
//     axis, so 90 degrees about z takes x to y.
//   - The angle may be negative, or more than a whole turn. pw_radians converts it.
//   - The axis is never zero, but it need not have unit length.
//   - The last row and the last column are those of the identity.
//
// Check it with: pixelwalk check rotation rotation.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "rotation.h"

PwMat4 pw_rotation(PwVec3 axis, float degrees) {
  return pw_identity();
}

// Hint 1. A matrix's first three columns are where it sends x, y and z. If you can turn one vector,
// you can build the matrix.
//
// Hint 2. Split a vector into its part along the unit axis and its part across it. The first part
// does not move.
//
// Hint 3. The part across goes round a circle. The cross product of the unit axis with the vector
// is that part a quarter turn later, so weight the two by the angle's cosine and sine.

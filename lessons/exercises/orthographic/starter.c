// Orthographic projection
//
// Return the matrix that takes the box `volume` to the cube from -1 to 1. It is the matrix of
// glOrtho.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - `left` goes to x = -1 and `right` to +1; `bottom` goes to y = -1 and `top` to +1.
//   - The eye looks down -z, so the near plane is at z = -near and the far one at z = -far. The
//     near plane goes to z = -1 and the far one to +1.
//   - w stays 1.
//   - The box need not be centred, `near` may be zero or negative, and `top` may be less than
//     `bottom`. Opposite sides are never equal.
//
// Check it with: pixelwalk check orthographic orthographic.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "orthographic.h"

PwMat4 pw_orthographic(PwViewVolume volume) {
  return pw_identity();
}

// Hint 1. Each axis can be done alone. It needs a scale, on the diagonal, and a shift, in the last
// column.
//
// Hint 2. Move the box's centre to the origin, and then scale each side to a length of 2. The scale
// acts on the shift too.
//
// Hint 3. For z, the end that goes to -1 is -near and the end that goes to +1 is -far. Treat them
// as you did `left` and `right`, and the scale comes out negative.

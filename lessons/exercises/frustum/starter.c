// An off-centre frustum
//
// The eye looks through a window on the near plane. Return the matrix that takes eye space to clip
// space. After the divide by w, what is seen through the window, as far as the far plane, must fill
// the cube from -1 to 1. It is the matrix of glFrustum.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - The eye looks down -z. A point's w must be its distance ahead of the eye, -z.
//   - `near` and `far` are distances, with 0 < near < far.
//   - After the divide, the corner (left, bottom, -near) is at (-1, -1, -1), the corner
//     (right, top, -near) is at (1, 1, -1), and the far plane is at z = +1.
//   - left < right and bottom < top, but the window need not be centred on the z axis.
//
// Check it with: pixelwalk check frustum frustum.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "frustum.h"

PwMat4 pw_frustum(PwViewVolume volume) {
  return pw_identity();
}

// Hint 1. Use similar triangles to find where the line from the eye to a point crosses the near
// plane. Then map the window's sides to -1 and +1.
//
// Hint 2. That is x after the divide, so multiply it by w to get the first row. What was a constant
// shift is now a multiple of z.
//
// Hint 3. The third row gives a z + b, which is then divided by -z. Ask for -1 at z = -near and +1
// at z = -far, and solve the two equations for a and b.

// Perspective from a field of view
//
// Return the matrix that takes eye space to clip space. After the divide by w, what the camera sees
// must fill the cube from -1 to 1. It is the matrix of gluPerspective.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - The eye looks down -z. A point's w must be its distance ahead of the eye, -z.
//   - `fov_degrees` is the whole angle from the bottom of the picture to the top, between 0 and
//     180. pw_radians converts it.
//   - `aspect` is the picture's width over its height.
//   - `near` and `far` are distances, with 0 < near < far.
//   - After the divide, the right edge is at x = +1, the top at y = +1, the near plane at z = -1
//     and the far plane at z = +1.
//
// Check it with: pixelwalk check perspective perspective.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "perspective.h"

PwMat4 pw_perspective(float fov_degrees, float aspect, float near, float far) {
  return pw_identity();
}

// Hint 1. Only five entries are not zero. Start with the last row, which makes w.
//
// Hint 2. Draw the view from the side. One unit ahead of the eye, how high is the top of the
// picture? That height must become 1. The picture is `aspect` times as wide as it is high.
//
// Hint 3. The third row gives a z + b, which is then divided by -z. Ask for -1 at z = -near and +1
// at z = -far, and solve the two equations for a and b.

// The matrix for normals
//
// `modelview` moves an object's points. Return the matrix that moves its normals, so that they stay
// at right angles to its surface.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - Call your matrix G and the modelview M. For any two directions n and t, (G n)·(M t) must
//     equal n·t. That fixes G's scale too; the pipeline restores unit length later.
//   - Only the upper left 3x3 does any work. Your last row and column are those of the identity.
//   - M's last row is always 0 0 0 1. It may stretch, shear or mirror.
//   - If M flattens the object, no such G exists. Return instead the G for which G (a × b) equals
//     (M a) × (M b) for all directions a and b.
//   - The determinant of M is either exactly 0, or at least 0.01 from it.
//   - You may use anything in pixelwalk.h, such as pw_invert, which returns false for a flat M.
//
// Check it with: pixelwalk check normal-matrix normal-matrix.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "normal-matrix.h"

PwMat4 pw_normal_matrix(PwMat4 modelview) {
  return pw_identity();
}

// Hint 1. Draw a slope and its normal, and stretch both sideways. The slope gets flatter, so which
// way should the normal have leaned?
//
// Hint 2. A dot product a·b is the transpose of a, times b. Write (G n)·(M t) that way, and see
// what the two matrices in the middle must multiply to. Leave the translation out.
//
// Hint 3. For a flat M, put pairs of axes in for a and b. Since x is y × z, G's first column comes
// from M's second and third.

// An object's place in a hierarchy
//
// An object has `count` transforms, which together place it in its parent's space. `parent` takes
// that space to the world. Return the one matrix that takes the object's points to the world.
//
// What is checked
//   - Points are columns, on the matrix's right, and its entries are m[row][column].
//   - transforms[0] is done to the object first, then transforms[1], and so on.
//   - `count` may be 0. The object's space is then its parent's.
//   - You may use pw_multiply(a, b), which is the product a b.
//
// Check it with: pixelwalk check hierarchy hierarchy.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "hierarchy.h"

PwMat4 pw_model_matrix(PwMat4 parent, const PwMat4 *transforms, int count) {
  return pw_identity();
}

// Hint 1. Follow one point. Which matrix moves it first, and which last?
//
// Hint 2. In the product A B p, it is B that meets the point p first.
//
// Hint 3. Keep a running product. Whatever is done later joins it on the left, and the parent's
// matrix is done last of all.

// The depth test
//
// A new fragment has landed on a pixel. Return whether it should replace what the pixel holds.
// `depth` is the new fragment's depth, and `stored` is the one in the depth buffer.
//
// What is checked
//   - Depth runs from 0 at the near plane to 1 at the far plane. An empty pixel holds 1.
//   - The nearer fragment wins, however small the difference is.
//   - When the depths are equal, the pixel keeps what it has, even if it is empty.
//
// Check it with: pixelwalk check depth-test depth-test.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "depth-test.h"

bool pw_depth_test(float depth, float stored) {
  return false;
}

// Hint 1. Faces arrive in any order. The buffer remembers the nearest depth so far.
//
// Hint 2. Does depth grow or shrink as a point moves away from the eye? It is not eye-space z.
//
// Hint 3. One comparison is enough. Of the four that put numbers in order, choose the one that is
// true for a nearer fragment and false for a tie.

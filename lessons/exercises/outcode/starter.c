// Which planes a point is outside
//
// In clip space the view volume is -w <= x, y, z <= w. That is six conditions, one for each plane.
// Return a code with one bit set for each condition that the point breaks.
//
// What is checked
//   - The bits are near 1, far 2, left 4, right 8, bottom 16 and top 32. No other bit is set.
//   - Left and right limit x, bottom and top limit y, and near and far limit z. The first of each
//     pair is the lower limit.
//   - A point exactly on a plane is inside it.
//   - w may be zero or negative. The six conditions stay just as they are written.
//
// Check it with: pixelwalk check outcode outcode.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "outcode.h"

PwOutcode pw_outcode(PwVec4 position_clip) {
  return 0;
}

// Hint 1. Start from no bits, and ask six questions. The | operator sets a bit.
//
// Hint 2. Do not divide by w. It may be zero, and dividing by a negative number turns an inequality
// round.
//
// Hint 3. Keep the six questions apart. Behind the eye, -w is greater than w, so a point can be
// outside the left and right planes at once.

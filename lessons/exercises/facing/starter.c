// Front or back
//
// Return a positive number if the eye sees the polygon's front, and a negative one if it sees its
// back. This comes before clipping, so the corners are in clip space.
//
// What is checked
//   - Only the sign counts.
//   - The front is the side from which the corners run counter-clockwise, with x to the right and y
//     up. A point ahead of the eye appears at (x / w, y / w).
//   - There are three or more corners. The polygon is flat and does not cross itself, but it may be
//     concave, and three corners may lie in a line.
//   - Corners may be level with the eye (w = 0) or behind it (w < 0). What matters is still which
//     side of the polygon's plane the eye is on.
//   - A polygon that is exactly edge on gives 0. Where only rounding decides, either sign will do.
//     A polygon that is merely small is not edge on.
//
// Check it with: pixelwalk check facing facing.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "facing.h"

double pw_facing(const PwVertex *polygon, int count) {
  return 0;
}

// Hint 1. Start with a triangle ahead of the eye. Its signed area in the picture gives the answer.
//
// Hint 2. Multiply that area by all three w, and the divisions go. What is left treats each corner
// as a vector (x, y, w), and its sign is right even behind the eye.
//
// Hint 3. It is the determinant of those three vectors. For more corners, add it up over a fan of
// triangles; the ones that cover a dent count against the rest.

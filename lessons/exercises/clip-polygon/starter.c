// Clipping a polygon to one plane
//
// Write to `out` the part of the polygon `in` that is inside `plane`, and return how many corners
// it has. This is one pass of Sutherland and Hodgman's method, which does each plane in turn.
//
// What is checked
//   - The positions are in clip space, and clip-polygon.h says what is inside each plane. Leave
//     them there: do not divide by w, which may be zero or negative.
//   - Every corner that is inside is kept, and a corner exactly on the plane is inside.
//   - Each edge that crosses the plane gives a new corner. All of its attributes vary linearly
//     along the edge, as its position does. Do not bring its normal back to unit length.
//   - The corners keep their order round the polygon, but any of them may come first.
//   - `count` is at least 3. A concave polygon stays one polygon, joined along the plane.
//   - `out` has room for count + count / 2 corners, and does not overlap `in`.
//   - The same corner twice in a row counts as one, and fewer than three corners count as none.
//
// Check it with: pixelwalk check clip-polygon clip-polygon.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "clip-polygon.h"

int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane, PwVertex *out) {
  return 0;
}

// Hint 1. Walk round the edges, including the one from the last corner to the first. An edge stays
// in, stays out, leaves or enters. Draw what each kind should add.
//
// Hint 2. Write the plane's condition as d >= 0; for the right plane, d is w - x. It changes
// linearly along an edge, so its values at the two ends tell you where it is zero.
//
// Hint 3. For each edge, add its crossing if it has one, and then its second end if that is inside.
// pw_mix2, pw_mix3 and pw_mix4 give each field of the crossing, all from the same fraction.

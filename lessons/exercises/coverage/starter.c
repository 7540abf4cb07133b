// The pixels that a triangle covers
//
// Emit each pixel whose centre is in the triangle, once and in any order, with its weights.
//
// What is checked
//   - The centre of pixel (x, y) is at (x + 0.5, y + 0.5), and y runs down. The corners are in
//     subpixels, PW_SUBPIXELS to a pixel.
//   - The corners may run either way round. A triangle with no area covers nothing.
//   - A centre exactly on an edge is covered only if that is a top edge or a left edge. A top edge
//     is exactly level, with the triangle below it. A left edge is not level, and has the triangle
//     to its right. A centre on a corner is on two edges, and both must allow it.
//   - Coverage must be exact. Products of subpixels fit in int64_t or double, but not in int or
//     float.
//   - The weights are the barycentric coordinates of the centre: x for triangle[0], y for
//     triangle[1] and z for triangle[2]. They sum to 1.
//   - Emit only pixels for which pw_rect_contains(scissor, pixel). The corners may be outside the
//     scissor, or negative.
//
// Reports call the corners a, b and c, and give them in pixels.
//
// Check it with: pixelwalk check coverage coverage.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "coverage.h"

void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor, PwCoverageSink *sink) {
  // For each covered pixel: sink->emit(sink, (PwCoverage){{x, y}, weights});
}

// Hint 1. Try each pixel of the scissor, or only those in the box round the corners. A centre is
// inside when it is on the inner side of all three edges.
//
// Hint 2. The 2D cross product of an edge with the vector from its start to the centre tells you
// the side by its sign. It is also twice the area of the triangle that the three points make, and a
// corner's weight is the share of the whole area that lies opposite that corner.
//
// Hint 3. If the whole area is negative, turn every edge round, so that inside is always positive.
// The way an edge points then tells you whether it is a top or left one, and so what a zero means.

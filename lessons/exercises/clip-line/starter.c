// Clipping a line
//
// Shorten the line from *start to *end, in place, to the part that is inside the view volume.
// Return whether any of it is left. Cohen and Sutherland's method is one way, but any will do.
//
// What is checked
//   - The positions are in clip space, where the view volume is -w <= x, y, z <= w. Leave them
//     there: do not divide by w, which may be zero or negative.
//   - A point exactly on a plane is inside it, and so is a line that runs along one.
//   - The line keeps its direction, so *start stays the end nearer to the old start.
//   - An end that moves takes the attributes of its new place on the line. They vary linearly in
//     clip space, and pw_vertex_between works them all out.
//   - *start and *end are ignored when you return false.
//   - For a line that touches the volume at just one point, either answer will do.
//
// Check it with: pixelwalk check clip-line clip-line.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "clip-line.h"

bool pw_cohen_sutherland(PwVertex *start, PwVertex *end) {
  return true;
}

// Hint 1. Find which of the six planes each end is outside. If there are none, you have finished.
// If both ends are outside the same plane, nothing is left.
//
// Hint 2. Otherwise pick a plane that one end is outside, move that end along the line onto it, and
// look again. Rounding can leave it a hair outside, so take care not to cut there for ever.
//
// Hint 3. Write each plane's condition as d >= 0; for the right plane, d is w - x. It changes
// linearly along the line, so its values at the two ends tell you where it is zero.

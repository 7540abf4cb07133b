// From clip space to the screen
//
// Return where a vertex lands in an image of the given size, its depth, and 1 / w.
//
// What is checked
//   - In clip space the view runs from -w to w in x (left to right), y (bottom to top) and z (near
//     to far). w is always positive.
//   - On the screen (0, 0) is the image's top left corner and (width, height) its bottom right.
//     Those are the outer corners of the pixels, not their centres.
//   - x and y are in subpixels, PW_SUBPIXELS to a pixel, and go to the nearest whole one. Exactly
//     halfway between two, either will do.
//   - Depth runs evenly in z / w, from 0 at the near plane to 1 at the far plane.
//   - A vertex may be a little outside the view. Do not move it in. No vertex is so far out that
//     it needs a limit.
//
// Check it with: pixelwalk check viewport viewport.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "viewport.h"

PwScreenVertex pw_to_screen(PwVec4 position_clip, PwSize image) {
  return (PwScreenVertex){.x = 0, .y = 0, .depth = 0, .inverse_w = 1};
}

// Hint 1. First take the vertex to the space in which the view is a cube from -1 to 1.
//
// Hint 2. Each axis then needs a shift and a stretch. Write down where -1 and 1 must go for x, for
// y and for depth. One of the three runs backwards.
//
// Hint 3. Stay in floating point until the position is in subpixels, and round last. A cast to an
// integer does not round; math.h has functions that do.

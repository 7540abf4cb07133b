// The texel that uv falls in
//
// Return the column and the row of the texel that holds uv, in a texture of the given size.
//
// What is checked
//   - uv.x is u and uv.y is v. (0, 0) is the texture's bottom left corner and (1, 1) its top right.
//   - Texel (0, 0) is the bottom left one. Columns count to the right, and rows count upwards.
//   - A point on the line between two texels belongs to the one on the right, or the one above.
//   - Do not wrap or clamp: a later step does that. The grid of texels goes on past every edge, so
//     your answer may be negative, or past the last texel. It always fits in an int.
//   - The width and the height are at least 1, and may differ.
//
// Check it with: pixelwalk check nearest-texel nearest-texel.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "nearest-texel.h"

PwPixel pw_nearest_texel(PwVec2 uv, PwSize size) {
  return (PwPixel){0, 0};
}

// Hint 1. Draw a texture four texels wide. Over what range of u does each column reach?
//
// Hint 2. Measure u and v in texels first. Column i then reaches from i up to i + 1.
//
// Hint 3. A cast to int rounds towards zero. Left of the texture, that is the wrong way.

// The four texels of a bilinear filter
//
// Fill `taps` with the four texels whose centres surround uv, and the weight of each. The pipeline
// multiplies each texel's colour by its weight and adds them up.
//
// What is checked
//   - uv.x is u and uv.y is v. (0, 0) is the texture's bottom left corner and (1, 1) its top right.
//   - Texel (0, 0) is the bottom left one. Texel (i, j) has its centre at
//     ((i + 0.5) / width, (j + 0.5) / height).
//   - The weights add up to 1. A texel has all the weight at its own centre, and loses it linearly
//     along each axis.
//   - Do not wrap or clamp: a later step does that. The grid of texels goes on past every edge.
//   - The width and the height are at least 1, and may differ.
//   - Fill all four taps, in any order. One whose weight is under 0.00001 is ignored, so when uv is
//     in line with some centres, you may take the spare texels from either side.
//
// Check it with: pixelwalk check bilinear bilinear.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "bilinear.h"

void pw_bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]) {
  for (int i = 0; i < 4; i++)
    taps[i] = (PwTap){{0, 0}, 0};
}

// Hint 1. Try one axis first. Which two centres are on either side of u, and how far is it from
// the first to the second?
//
// Hint 2. Measure u in texels, from the centre of texel 0. Rounding down then gives the first
// column, and what is left over is the weight of the second.
//
// Hint 3. Do the same for v. A texel's weight is the product of its column's and its row's.

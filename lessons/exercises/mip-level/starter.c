// Choosing a mip level
//
// A pixel covers a parallelogram of the texture, whose sides are footprint->per_x and
// footprint->per_y. Return the level at which the longer side is exactly one texel long.
//
// What is checked
//   - `size` is that of level 0, over which u and v each run from 0 to 1. The width and the height
//     may differ.
//   - Each level's texels are twice as wide and twice as high as those of the level before.
//   - A side's length is the straight-line one, measured in texels. Use no approximation to it.
//   - Do not round or clamp. The level may have a fraction, be negative, or be past the last one.
//   - If neither side has any length, return -INFINITY, which is the logarithm of zero.
//   - footprint->uv makes no difference.
//
// Check it with: pixelwalk check mip-level mip-level.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "mip-level.h"

float pw_mip_level(const PwFootprint *footprint, PwSize size) {
  return 0;
}

// Hint 1. A side that is 1 texel long needs level 0. Which levels do 2, 4 and 8 texels need?
//
// Hint 2. Both sides have a u part and a v part. The width turns any u into texels, and the height
// any v, whichever side it belongs to.
//
// Hint 3. Find both lengths by Pythagoras and keep the greater. How many doublings take 1 to it?

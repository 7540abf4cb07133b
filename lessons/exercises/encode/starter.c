// From light to a byte
//
// Lighting gives a linear amount of red, green or blue. Return the byte that stores it in an image.
//
// What is checked
//   - 0 is black and becomes 0. 1 is white and becomes 255. The amount may be any finite number:
//     less than 0 counts as black, and more than 1 as white.
//   - PW_ENCODING_SRGB first puts the amount through the sRGB curve. That takes v to 12.92 v up to
//     v = 0.0031308, and to 1.055 v^(1 / 2.4) - 0.055 above. PW_ENCODING_LINEAR has no curve.
//   - Byte n stands for n / 255. Choose the nearest. Exactly halfway between two, either will do.
//
// Check it with: pixelwalk check encode encode.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "encode.h"

uint8_t pw_encode_byte(float linear, PwEncoding encoding) {
  return 0;
}

// Hint 1. There are three jobs: keep the amount in range, bend it, and make a whole number of it.
//
// Hint 2. A byte cannot hold 306, and C will not warn you. Deal with the range while you still have
// a float. The curve takes 0 to 0 and 1 to 1, so what is in range stays in range.
//
// Hint 3. ^ is not a power in C, and a cast drops the fraction instead of rounding. math.h has a
// function for each.

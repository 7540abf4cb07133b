// Beyond a texture's edge
//
// A filter may ask for a column or a row that the texture does not have. Return the one to read in
// its place, from 0 to size - 1. For a size of 3:
//
//   index            -4 -3 -2 -1 | 0  1  2 | 3  4  5  6
//   PW_WRAP_REPEAT    2  0  1  2 | 0  1  2 | 0  1  2  0
//   PW_WRAP_CLAMP     0  0  0  0 | 0  1  2 | 2  2  2  2
//   PW_WRAP_MIRROR    2  2  1  0 | 0  1  2 | 2  1  0  0
//
// What is checked
//   - The patterns go on in both directions. The index may be thousands of texels away.
//   - The size is at least 1, and need not be a power of two.
//   - A mirror stands at the texture's edge, so the texel beside it is seen twice.
//
// Check it with: pixelwalk check wrap wrap.c
// PW_SHOW(value) reports a number or a vector. There are hints at the end of this file.
#include "wrap.h"

int pw_wrap(int index, int size, PwWrap wrap) {
  return index;
}

// Hint 1. Two of the patterns come round again. How long is each before it does?
//
// Hint 2. In C, -1 % 3 is -1. Write a remainder that is never negative, and use it for both.
//
// Hint 3. The mirror's pattern is the texture forwards and then the texture backwards. Find the
// index's place in that pair, and count back from the end if it is in the second half.

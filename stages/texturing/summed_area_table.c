// The summed-area table: each entry is the sum of all the texels below it and
// to its left. It is the entry below, plus this row so far.
#include "common/array.h"
#include "texturing/texturing.h"

PwColorSum *pw_summed_area_create(const PwImage *image) {
  size_t stride = (size_t)image->width + 1;
  PwColorSum *table =
      PW_ARRAY(PwColorSum, stride * ((size_t)image->height + 1));
  const PwVec3 *texel = image->texels;
  for (size_t y = 1; table && y <= (size_t)image->height; y++) {
    PwColorSum row = {0, 0, 0};
    for (size_t x = 1; x < stride; x++, texel++) {
      row = (PwColorSum){row.red + texel->x, row.green + texel->y,
                         row.blue + texel->z};
      PwColorSum below = table[(y - 1) * stride + x];
      table[y * stride + x] = (PwColorSum){
          below.red + row.red, below.green + row.green, below.blue + row.blue};
    }
  }
  return table;
}

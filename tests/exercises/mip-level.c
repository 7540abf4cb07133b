// In doubles, from the squared lengths, with no square root.
#include "mip-level.h"

static double squared_texels(PwVec2 side, PwSize size) {
  return pow((double)side.x * size.width, 2) + pow((double)side.y * size.height, 2);
}

float pw_mip_level(const PwFootprint *footprint, PwSize size) {
  const double longer =
      fmax(squared_texels(footprint->per_y, size), squared_texels(footprint->per_x, size));
  return longer > 0 ? (float)(log(longer) / log(4)) : -INFINITY;
}

#include "pixelwalk.h"

// Where a pixel lands in the texture, and how far uv moves for a step of one pixel to the right
// (per_x) and one down (per_y). In each of the three, x is u and y is v.
typedef struct {
  PwVec2 uv, per_x, per_y;
} PwFootprint;

float pw_mip_level(const PwFootprint *footprint, PwSize size);

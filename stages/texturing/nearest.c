// The nearest filter takes the one texel that uv falls in.
#include "texturing/texturing.h"

PwVec3 pw_nearest(const PwSampler *sampler, const PwFootprint *footprint,
                  PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[0];
  PwPixel index = {pw_texel_floor(footprint->uv.x * (float)image->width),
                   pw_texel_floor(footprint->uv.y * (float)image->height)};
  return pw_texel(sampler, 0, index, 1, listener);
}

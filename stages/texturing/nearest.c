// The nearest filter takes the one texel that uv falls in.
#include "texturing/texturing.h"

PwPixel pw_nearest_texel(PwVec2 uv, PwSize size) {
  return (PwPixel){pw_texel_floor(uv.x * (float)size.width),
                   pw_texel_floor(uv.y * (float)size.height)};
}

PwVec3 pw_nearest(const PwSampler *sampler, const PwFootprint *footprint,
                  PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[0];
  PwSize size = {image->width, image->height};
  PwPixel index = sampler->kit->nearest_texel(footprint->uv, size);
  return pw_texel(sampler, 0, index, 1, listener);
}

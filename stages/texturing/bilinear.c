// The bilinear filter blends the four texels whose centres surround uv, each by
// how near it is.
#include "texturing/steps.h"
#include "texturing/texturing.h"

PwVec3 pw_bilinear_in_level(const PwSampler *sampler, int level, PwVec2 uv,
                            float share, PwListener *listener) {
  // Less a half, so that texel centres are at whole numbers.
  const PwImage *image = &sampler->texture->levels[level];
  float x = uv.x * (float)image->width - 0.5F;
  float y = uv.y * (float)image->height - 0.5F;
  PwPixel first = {pw_texel_floor(x), pw_texel_floor(y)};
  PwVec2 fraction = {pw_clamp(x - floorf(x), 0, 1), // a number, even for x = ∞
                     pw_clamp(y - floorf(y), 0, 1)};

  PwVec3 color = pw_grey(0);
  for (int j = 0; j < 2; j++)
    for (int i = 0; i < 2; i++) {
      float weight =
          (i ? fraction.x : 1 - fraction.x) * (j ? fraction.y : 1 - fraction.y);
      PwPixel index = {first.x + i, first.y + j};
      PwVec3 texel = pw_texel(sampler, level, index, share * weight, listener);
      color = pw_along(color, texel, weight);
    }
  PW_STEP(listener, pw_step_bilinear, PW_VAR(level), PW_VAR(fraction),
          PW_VAR(color));
  return color;
}

PwVec3 pw_bilinear(const PwSampler *sampler, const PwFootprint *footprint,
                   PwListener *listener) {
  return pw_bilinear_in_level(sampler, 0, footprint->uv, 1, listener);
}

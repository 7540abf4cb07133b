// The bilinear filter blends the four texels whose centres surround uv, each by
// how near it is.
#include "texturing/steps.h"
#include "texturing/texturing.h"

void pw_bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]) {
  // Less a half, so that texel centres are at whole numbers.
  float x = uv.x * (float)size.width - 0.5F;
  float y = uv.y * (float)size.height - 0.5F;
  PwPixel first = {pw_texel_floor(x), pw_texel_floor(y)};
  float across = pw_clamp(x - floorf(x), 0, 1); // a number, even for x = ∞
  float up = pw_clamp(y - floorf(y), 0, 1);
  taps[0] = (PwTap){{first.x, first.y}, (1 - across) * (1 - up)};
  taps[1] = (PwTap){{first.x + 1, first.y}, across * (1 - up)};
  taps[2] = (PwTap){{first.x, first.y + 1}, (1 - across) * up};
  taps[3] = (PwTap){{first.x + 1, first.y + 1}, across * up};
}

PwVec3 pw_bilinear_in_level(const PwSampler *sampler, int level, PwVec2 uv,
                            float share, PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[level];
  PwTap taps[4];
  sampler->kit->bilinear_taps(uv, (PwSize){image->width, image->height}, taps);

  PwVec3 color = pw_grey(0);
  for (int i = 0; i < 4; i++) {
    float weight = taps[i].weight;
    PwVec3 texel =
        pw_texel(sampler, level, taps[i].texel, share * weight, listener);
    color = pw_along(color, texel, weight);
  }
  PW_STEP(listener, pw_step_bilinear, PW_VAR(level), PW_VAR(share),
          PW_NAMED("fraction", ((PwVec2){taps[1].weight + taps[3].weight,
                                         taps[2].weight + taps[3].weight})),
          PW_VAR(color));
  return color;
}

PwVec3 pw_bilinear(const PwSampler *sampler, const PwFootprint *footprint,
                   PwListener *listener) {
  return pw_bilinear_in_level(sampler, 0, footprint->uv, 1, listener);
}

// Reads one texel.
#include "texturing/steps.h"
#include "texturing/texturing.h"

PwVec3 pw_texel(const PwSampler *sampler, int level, PwPixel index,
                float weight, PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[level];
  int x = sampler->kit->wrap(index.x, image->width, sampler->wrap.u);
  int y = sampler->kit->wrap(index.y, image->height, sampler->wrap.v);
  PwVec3 color = image->texels[y * image->width + x];
  PW_STEP(listener, pw_step_texel, PW_VAR(level), PW_VAR(x), PW_VAR(y),
          PW_NAMED("asked_x", index.x), PW_NAMED("asked_y", index.y),
          PW_NAMED("width", image->width), PW_NAMED("height", image->height),
          PW_VAR(weight), PW_VAR(color));
  return color;
}

// The trilinear filter is bilinear in the two mip levels on either side of the
// one that the footprint asks for, and blends the two.
#include "texturing/steps.h"
#include "texturing/texturing.h"

PwVec3 pw_trilinear(const PwSampler *sampler, const PwFootprint *footprint,
                    PwListener *listener) {
  const PwTexture *texture = sampler->texture;
  PwSize size = {texture->levels[0].width, texture->levels[0].height};
  float level = pw_clamp(sampler->kit->mip_level(footprint, size, listener), 0,
                         (float)(texture->level_count - 1));
  int fine = (int)level;
  float blend = level - (float)fine;

  PwVec2 uv = footprint->uv;
  PwVec3 sharp = pw_bilinear_in_level(sampler, fine, uv, 1 - blend, listener);
  if (blend == 0)
    return sharp;
  PwVec3 soft = pw_bilinear_in_level(sampler, fine + 1, uv, blend, listener);
  PwVec3 color = pw_mix3(sharp, soft, blend);
  PW_STEP(listener, pw_step_trilinear, PW_VAR(fine), PW_VAR(blend),
          PW_VAR(sharp), PW_VAR(soft), PW_VAR(color));
  return color;
}

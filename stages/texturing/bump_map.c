// Blinn's bump mapping. If the surface P were raised along N by a small height
// B(u, v), its normal would be
//
//   N' = N + (Bu N × Pv - Bv N × Pu) / |Pu × Pv|
//
// where Bu and Bv are the height's slopes. Lighting it with N' is enough.
#include "texturing/relief.h"
#include "texturing/steps.h"

static float height_at(const PwSampler *sampler, PwFootprint footprint,
                       float du, float dv) {
  footprint.uv = (PwVec2){footprint.uv.x + du, footprint.uv.y + dv};
  PwVec3 texel = sampler->kit->filter(sampler, &footprint, NULL);
  return (texel.x + texel.y + texel.z) / 3;
}

// A texel, or half of the pixel if that is more.
static float reach(float per_x, float per_y, int size) {
  return pw_clamp(pw_max(fabsf(per_x), fabsf(per_y)) / 2, 1 / (float)size, 1);
}

PwVec3 pw_bump_map(const PwSampler *sampler, const PwFootprint *footprint,
                   PwTangents surface, float height, PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[0];
  float du = reach(footprint->per_x.x, footprint->per_y.x, image->width);
  float dv = reach(footprint->per_x.y, footprint->per_y.y, image->height);
  float left = height * height_at(sampler, *footprint, -du, 0);
  float right = height * height_at(sampler, *footprint, du, 0);
  float below = height * height_at(sampler, *footprint, 0, -dv);
  float above = height * height_at(sampler, *footprint, 0, dv);
  PwVec2 slopes = {(right - left) / (2 * du), (above - below) / (2 * dv)};
  PW_STEP(listener, pw_step_bump_slopes, pw_image_value("map", *image),
          PW_NAMED("uv", footprint->uv),
          PW_NAMED("wrap_u", (int)sampler->wrap.u),
          PW_NAMED("wrap_v", (int)sampler->wrap.v), PW_VAR(height), PW_VAR(du),
          PW_VAR(dv), PW_VAR(left), PW_VAR(right), PW_VAR(below), PW_VAR(above),
          PW_VAR(slopes));

  PwVec3 n = surface.normal;
  // Its sign keeps the bumps up where the texture is mirrored.
  float area = pw_dot(pw_cross(surface.along_u, surface.along_v), n);
  PwVec3 tilt = pw_sub(pw_scale(pw_cross(n, surface.along_v), slopes.x / area),
                       pw_scale(pw_cross(n, surface.along_u), slopes.y / area));
  PwVec3 bent = pw_normalize(pw_add(n, tilt));
  PW_STEP(listener, pw_step_bump, PW_NAMED("normal", n),
          PW_NAMED("along_u", surface.along_u),
          PW_NAMED("along_v", surface.along_v), PW_VAR(slopes), PW_VAR(tilt),
          PW_VAR(bent));
  return bent;
}

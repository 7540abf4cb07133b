// A normal map stores the tilted normal itself, in the surface's own frame: red
// along u, green along v and blue straight out, each from -1 to 1. Most normals
// point nearly straight out, which is why such maps are pale blue.
#include "texturing/relief.h"
#include "texturing/steps.h"

PwVec3 pw_normal_map(const PwSampler *sampler, const PwFootprint *footprint,
                     PwTangents surface, float strength, PwListener *listener) {
  PwVec3 texel = sampler->kit->filter(sampler, footprint, NULL);
  PwVec3 local = pw_mul(pw_sub(pw_scale(texel, 2), pw_grey(1)),
                        (PwVec3){strength, strength, 1});
  PW_STEP(listener, pw_step_normal_texel,
          pw_image_value("map", sampler->texture->levels[0]),
          PW_NAMED("uv", footprint->uv),
          PW_NAMED("wrap_u", (int)sampler->wrap.u),
          PW_NAMED("wrap_v", (int)sampler->wrap.v), PW_VAR(texel),
          PW_VAR(strength), PW_VAR(local));

  PwVec3 tangent = pw_normalize(surface.along_u);
  PwVec3 bitangent = pw_cross(surface.normal, tangent);
  if (pw_dot(bitangent, surface.along_v) < 0) // the texture is mirrored
    bitangent = pw_negate(bitangent);
  PwVec3 bent =
      pw_normalize(pw_blend(tangent, bitangent, surface.normal, local));
  PW_STEP(listener, pw_step_normal_map, PW_NAMED("normal", surface.normal),
          PW_NAMED("along_u", tangent), PW_NAMED("along_v", bitangent),
          PW_VAR(local), PW_VAR(bent));
  return bent;
}

// Every solid texture turns the point into one number, and that into a colour.
#include "texturing/solid.h"

#include "texturing/steps.h"

static float amount_at(const PwSolid *solid, PwVec3 point, float pixel,
                       PwListener *listener) {
  switch (solid->type) {
  case PW_SOLID_TURBULENCE:
    return pw_turbulence(point, pixel, solid->octaves, listener);
  case PW_SOLID_WOOD:
    return pw_wood(solid, point, pixel, listener);
  case PW_SOLID_MARBLE:
    return pw_marble(solid, point, pixel, listener);
  default:
    return (1 + pw_detail_kept(pixel) * pw_noise(point, listener)) / 2;
  }
}

PwVec3 pw_solid_texel(const PwSolid *solid, PwPatch patch,
                      PwListener *listener) {
  PwVec3 point = pw_scale(patch.centre, solid->scale);
  float pixel =
      solid->scale * pw_max(pw_length(patch.per_x), pw_length(patch.per_y));
  PW_STEP(listener, pw_step_solid_point,
          PW_NAMED("position_object", patch.centre),
          PW_NAMED("scale", solid->scale), PW_VAR(point),
          PW_NAMED("pixel_width", pixel));

  float amount = pw_clamp(amount_at(solid, point, pixel, listener), 0, 1);
  PwVec3 texel = pw_mix3(solid->colors[0], solid->colors[1], amount);
  PW_STEP(listener, pw_step_ramp,
          PW_NAMED("plain_noise", (bool)(solid->type == PW_SOLID_NOISE)),
          PW_NAMED("kept", pw_detail_kept(pixel)), PW_VAR(amount),
          PW_NAMED("first", solid->colors[0]),
          PW_NAMED("second", solid->colors[1]), PW_VAR(texel));
  return texel;
}

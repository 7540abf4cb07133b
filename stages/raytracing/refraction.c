// Mirror reflection, and refraction by Snell's law:
//
//   sin θ_out = ratio · sin θ_in
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

PwVec3 pw_reflect(PwVec3 direction, PwVec3 normal) {
  return pw_sub(direction, pw_scale(normal, 2 * pw_dot(direction, normal)));
}

bool pw_refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted,
                PwListener *listener) {
  float cos_in = -pw_dot(direction, normal);
  float sin_out_squared = ratio * ratio * (1 - cos_in * cos_in);

  // No angle has a sine above 1, so then no light gets through.
  bool passes = sin_out_squared <= 1;
  PW_STEP(listener, pw_step_refraction, PW_VAR(ratio), PW_VAR(cos_in),
          PW_VAR(sin_out_squared), PW_VAR(passes));
  if (!passes)
    return false;

  // The part along the surface is scaled; the part across it makes up the rest.
  float cos_out = sqrtf(1 - sin_out_squared);
  *refracted =
      pw_along(pw_scale(direction, ratio), normal, ratio * cos_in - cos_out);
  return true;
}

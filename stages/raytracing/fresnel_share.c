// Fresnel's equations: how much of the light that meets clear glass is
// reflected. With n the ratio of the indices, light polarised across the plane
// of the rays (s) and along it (p) has the amplitudes
//
//   s = (n cos θ_in - cos θ_out) / (n cos θ_in + cos θ_out)
//   p = (cos θ_in - n cos θ_out) / (cos θ_in + n cos θ_out)
//
// Ordinary light is half of each, and energy goes as the amplitude squared.
#include "raytracing/fresnel_share.h"
#include "raytracing/sample_steps.h"

float pw_fresnel_share(float cos_in, float ratio, PwListener *listener) {
  float sin_out_squared = ratio * ratio * (1 - cos_in * cos_in);
  if (sin_out_squared >= 1)
    return 1;
  float cos_out = sqrtf(1 - sin_out_squared);
  float s = (ratio * cos_in - cos_out) / (ratio * cos_in + cos_out);
  float p = (cos_in - ratio * cos_out) / (cos_in + ratio * cos_out);
  float share = (s * s + p * p) / 2;
  PW_STEP(listener, pw_step_fresnel_share, PW_VAR(cos_in), PW_VAR(ratio),
          PW_VAR(s), PW_VAR(p), PW_VAR(share));
  return share;
}

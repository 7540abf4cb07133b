// Wood is rings round the y axis, as in a trunk. Noise pushes them in and out,
// and is stretched along the trunk to make the grain.
#include "texturing/solid.h"
#include "texturing/steps.h"

// Wide pale bands between narrow dark ones.
float pw_wood_ring(float rings) {
  float wave = cosf((float)PW_PI * (rings - floorf(rings)));
  return powf(wave * wave, 3);
}

float pw_wood(const PwSolid *solid, PwVec3 point, float pixel,
              PwListener *listener) {
  const float mean = 5.0F / 16; // of cos⁶
  float noise = pw_noise(pw_mul(point, (PwVec3){0.5F, 0.125F, 0.5F}), listener);
  float radius = hypotf(point.x, point.z);
  float rings = radius + solid->distortion * noise;
  float kept = pw_detail_kept(2 * pixel); // a ring is two bands
  float amount = pw_mix(mean, pw_wood_ring(rings), kept);
  PW_STEP(listener, pw_step_wood, PW_NAMED("start", radius),
          PW_NAMED("distortion", solid->distortion), PW_VAR(noise),
          PW_NAMED("place", rings), PW_VAR(kept), PW_VAR(amount));
  return amount;
}

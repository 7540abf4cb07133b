// Perlin's marble is flat layers, a sine of x, that turbulence has stirred.
#include "texturing/solid.h"
#include "texturing/steps.h"

// A sharp vein wherever the sine crosses zero.
float pw_marble_vein(float veins) {
  float sine = sinf((float)PW_PI * (veins - floorf(veins)));
  return powf(1 - fabsf(sine), 3);
}

float pw_marble(const PwSolid *solid, PwVec3 point, float pixel,
                PwListener *listener) {
  const float mean = (float)(2.5 - 22 / (3 * PW_PI)); // of (1 - |sin|)³
  float turbulence = pw_turbulence(point, pixel, solid->octaves, listener);
  float veins = point.x + solid->distortion * turbulence;
  float kept = pw_detail_kept(2 * pixel); // a vein and a gap
  float amount = pw_mix(mean, pw_marble_vein(veins), kept);
  PW_STEP(listener, pw_step_marble, PW_NAMED("start", point.x),
          PW_NAMED("distortion", solid->distortion), PW_VAR(turbulence),
          PW_NAMED("place", veins), PW_VAR(kept), PW_VAR(amount));
  return amount;
}

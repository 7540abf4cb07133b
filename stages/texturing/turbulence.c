// Perlin's turbulence adds octaves of noise, each twice as fine as the last and
// half as strong. Taking the size of each puts sharp creases in it:
//
//   turbulence(p) = Σ |noise(2^i p)| / 2^i
//
// An octave finer than the pixel could only alias, so the sum stops there. The
// last one fades to its mean, and the means of the rest are added, or a line
// would show wherever the number of octaves changes.
#include "texturing/solid.h"
#include "texturing/steps.h"

float pw_octave(PwVec3 point, float pixel, int octave, PwListener *listener) {
  float frequency = ldexpf(1, octave);
  float noise = pw_noise(pw_scale(point, frequency), NULL);
  float kept = pw_detail_kept(pixel * frequency);
  float term = pw_mix(PW_MEAN_NOISE_SIZE, fabsf(noise), kept) / frequency;
  PW_STEP(listener, pw_step_octave, PW_VAR(point),
          PW_NAMED("pixel_width", pixel), PW_VAR(octave), PW_VAR(frequency),
          PW_VAR(noise), PW_VAR(kept), PW_VAR(term));
  return term;
}

float pw_turbulence(PwVec3 point, float pixel, int octaves,
                    PwListener *listener) {
  float sum = 0;
  int used = 0;
  for (; used < octaves && ldexpf(1, -used) > pixel; used++)
    sum += pw_octave(point, pixel, used, listener);
  float rest =
      2 * PW_MEAN_NOISE_SIZE * (ldexpf(1, -used) - ldexpf(1, -octaves));
  float turbulence = sum + rest;
  PW_STEP(listener, pw_step_octave_cut_off, PW_NAMED("pixel_width", pixel),
          PW_VAR(octaves), PW_VAR(used), PW_VAR(sum), PW_VAR(rest),
          PW_VAR(turbulence));
  return turbulence;
}

// A depth buffer of whole numbers. With b bits there are only 2^b depths, and
// surfaces that round to the same one fight over the pixel.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

float pw_round_depth(float depth, int bits, PwListener *listener) {
  double highest = ldexp(1, bits) - 1;
  int64_t level = llround(pw_clamp(depth, 0, 1) * highest);
  float rounded = (float)((double)level / highest);
  PW_STEP(listener, pw_step_round_depth, PW_VAR(depth), PW_VAR(bits),
          PW_VAR(level), PW_VAR(rounded));
  return rounded;
}

// Perspective squeezes the far side of a face, so equal steps on the screen are
// not equal steps on the surface. Anything divided by w does vary evenly on the
// screen: so divide each weight by its corner's w, and make them sum to 1
// again.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

PwVec3 pw_perspective_weights(PwVec3 screen_weights, PwVec3 inverse_w,
                              PwListener *listener) {
  PwVec3 over_w = pw_mul(screen_weights, inverse_w);
  float sum = over_w.x + over_w.y + over_w.z;
  PwVec3 weights = pw_scale(over_w, 1 / sum);
  PW_STEP(listener, pw_step_weights, PW_VAR(screen_weights), PW_VAR(inverse_w),
          PW_VAR(over_w), PW_VAR(sum), PW_VAR(weights));
  return weights;
}

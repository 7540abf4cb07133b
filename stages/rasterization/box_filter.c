// The box filter: everything inside the pixel counts alike, and nothing outside
// it counts at all.
#include "rasterization/antialias_steps.h"

PwVec3 pw_box_filter(const PwLayer *layers, int count, PwVec3 background,
                     PwListener *listener) {
  PwVec3 color = pw_grey(0);
  float rest = 1;
  for (int i = 0; i < count; i++) {
    color = pw_along(color, layers[i].color, layers[i].share);
    rest -= layers[i].share;
  }
  rest = pw_max(rest, 0);
  color = pw_along(color, background, rest);
  PW_STEP(listener, pw_step_box_filter, PW_LIST("layers", layers, count),
          PW_VAR(background), PW_VAR(rest), PW_VAR(color));
  return color;
}

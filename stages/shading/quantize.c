// Quantization: each channel takes the nearest of the display's levels. With
// few of them, a smooth slope of light breaks into flat bands.
#include "shading/display.h"
#include "shading/display_steps.h"

PwVec3 pw_quantize(const PwDisplay *display, PwVec3 signal,
                   PwListener *listener) {
  int top = display->kit.levels - 1;
  PwVec3 scaled = pw_scale(pw_clamp_channels(signal), (float)top);
  PwVec3 level = {roundf(scaled.x), roundf(scaled.y), roundf(scaled.z)};
  PW_STEP(listener, pw_step_quantize, PW_VAR(top), PW_VAR(signal),
          PW_VAR(scaled), PW_VAR(level), PW_WEDGES(display));
  return level;
}

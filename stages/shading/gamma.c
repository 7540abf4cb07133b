// Gamma correction. A screen's light is its signal to the power gamma, so it
// is sent the light that is wanted to the power 1 / gamma. A gamma of 1 sends
// the light as it is, which is no correction at all.
#include "shading/display.h"
#include "shading/display_steps.h"

PwVec3 pw_gamma_correct(const PwDisplay *display, PwVec3 light,
                        PwListener *listener) {
  float gamma = display->kit.gamma;
  light = pw_clamp_channels(light);
  PwVec3 signal = {powf(light.x, 1 / gamma), powf(light.y, 1 / gamma),
                   powf(light.z, 1 / gamma)};
  PW_STEP(listener, pw_step_gamma, PW_VAR(gamma), PW_VAR(light), PW_VAR(signal),
          PW_WEDGES(display));
  return signal;
}

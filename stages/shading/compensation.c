// Phong's compensation (1973). His pictures were photographs of a tube, and he
// chose the light so that the print's density, log(1 / light), fell evenly as
// the shade rose. Equal steps of shade are then equal ratios of light:
//
//   light = range^(shade - 1)
//
// He measured his table and did not print it. The range here is an assumption:
// a print whose white is 100 times as bright as its black.
#include "shading/display.h"
#include "shading/display_steps.h"

PwVec3 pw_compensate(const PwDisplay *display, PwVec3 shade,
                     PwListener *listener) {
  const float range = 100;
  shade = pw_clamp_channels(shade);
  PwVec3 light = {powf(range, shade.x - 1), powf(range, shade.y - 1),
                  powf(range, shade.z - 1)};
  PW_STEP(listener, pw_step_compensation, PW_VAR(range), PW_VAR(shade),
          PW_VAR(light), PW_WEDGES(display));
  return light;
}

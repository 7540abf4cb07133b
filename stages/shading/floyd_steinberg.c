// Floyd-Steinberg error diffusion. Round each pixel to the nearest level, and
// hand what that gains or loses to the neighbours still to come, in sixteenths:
//
//          here   7
//      3    5     1
#include "shading/display.h"
#include "shading/display_steps.h"

PwVec3 pw_floyd_steinberg(const PwDisplay *display, PwVec3 signal,
                          PwErrorRows errors, PwListener *listener) {
  int top = display->kit.levels - 1;
  PwVec3 received = errors.here[0];
  PwVec3 wanted = pw_add(pw_clamp_channels(signal), received);
  PwVec3 level = pw_quantize(display, wanted, NULL);
  PW_STEP(listener, pw_step_error_received, PW_VAR(top), PW_VAR(signal),
          PW_VAR(received), PW_VAR(wanted), PW_VAR(level), PW_WEDGES(display));

  PwVec3 error = pw_sub(wanted, pw_scale(level, 1 / (float)top));
  errors.here[1] = pw_along(errors.here[1], error, 7.0F / 16);
  errors.below[-1] = pw_along(errors.below[-1], error, 3.0F / 16);
  errors.below[0] = pw_along(errors.below[0], error, 5.0F / 16);
  errors.below[1] = pw_along(errors.below[1], error, 1.0F / 16);
  PW_STEP(listener, pw_step_error_spread, PW_VAR(top), PW_VAR(wanted),
          PW_VAR(level), PW_VAR(error), PW_NAMED("width", display->size.width),
          PW_NAMED("height", display->size.height), PW_WEDGES(display));
  return level;
}

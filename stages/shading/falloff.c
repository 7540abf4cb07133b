// How a light fades with distance d. A real one spreads over a sphere, as 1/d².
// That is harsh in a picture without bounced light, so OpenGL mixes in gentler
// terms. Garcia's lights fade to nothing at a range, and cost nothing past it.
#include "shading/model_steps.h"
#include "shading/shading.h"

float pw_falloff(PwFalloff falloff, float distance, PwListener *listener) {
  float divisor = falloff.constant + falloff.linear * distance +
                  falloff.quadratic * distance * distance;
  float spread = pw_falloff_divides(falloff) ? 1 / pw_max(divisor, 1e-12F) : 1;
  float left = falloff.range > 0 ? pw_max(1 - distance / falloff.range, 0) : 1;
  float amount = spread * left * left;
  PW_STEP(listener, pw_step_falloff, PW_VAR(distance),
          PW_NAMED("constant", falloff.constant),
          PW_NAMED("linear", falloff.linear),
          PW_NAMED("quadratic", falloff.quadratic),
          PW_NAMED("range", falloff.range), PW_VAR(spread), PW_VAR(left),
          PW_VAR(amount));
  return amount;
}

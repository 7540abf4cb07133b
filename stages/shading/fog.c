// Fog swaps some of a surface's colour for its own. If each metre of air takes
// the same share, what is left falls exponentially. A straight ramp is less
// true, but hides everything beyond its end, and so hides the far plane.
#include "shading/model_steps.h"
#include "shading/shading.h"

float pw_fog_clarity(const PwFog *fog, float distance) {
  if (fog->type == PW_FOG_EXPONENTIAL)
    return expf(-fog->density * distance);
  return pw_clamp((fog->end - distance) / (fog->end - fog->start), 0, 1);
}

PwVec3 pw_fog(const PwFog *fog, float distance, PwVec3 surface,
              PwListener *listener) {
  float clarity = pw_fog_clarity(fog, distance);
  PwVec3 color = pw_mix3(fog->color, surface, clarity);
  PW_STEP(listener, pw_step_fog,
          PW_NAMED("exponential", (bool)(fog->type == PW_FOG_EXPONENTIAL)),
          PW_NAMED("density", fog->density), PW_NAMED("start", fog->start),
          PW_NAMED("end", fog->end), PW_VAR(distance), PW_VAR(clarity),
          PW_VAR(surface), PW_NAMED("fog", fog->color), PW_VAR(color));
  return color;
}

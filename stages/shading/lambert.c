// Lambert's law. A slanting beam spreads over more surface, so a matte surface
// is as bright as the cosine of the angle between its normal and the light.
#include "shading/shading.h"
#include "shading/steps.h"

float pw_lambert(PwVec3 normal, PwVec3 to_light, PwListener *listener) {
  float cosine = pw_dot(normal, to_light);
  float amount = cosine > 0 ? cosine : 0;
  PW_STEP(listener, pw_step_lambert, PW_VAR(normal), PW_VAR(to_light),
          PW_VAR(cosine), PW_VAR(amount), PW_NAMED("lit", (bool)(cosine > 0)));
  return amount;
}

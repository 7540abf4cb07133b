// A spot light, as in OpenGL. Nothing leaves it outside its cone. Inside, the
// beam dims away from the axis as a power of the cosine, as a highlight does.
#include "shading/model_steps.h"
#include "shading/shading.h"

float pw_spot_light(PwSpot spot, PwVec3 axis, PwVec3 to_light,
                    PwListener *listener) {
  float cosine = -pw_dot(pw_normalize(axis), to_light);
  bool inside = cosine >= cos(pw_radians(spot.degrees));
  float amount = inside ? powf(pw_clamp(cosine, 0, 1), spot.exponent) : 0;
  PW_STEP(listener, pw_step_spot, PW_VAR(axis), PW_VAR(to_light),
          PW_NAMED("degrees", spot.degrees),
          PW_NAMED("exponent", spot.exponent), PW_VAR(cosine), PW_VAR(inside),
          PW_VAR(amount));
  return amount;
}

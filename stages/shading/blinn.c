// Blinn's highlight. H, halfway between the light and the eye, is the normal
// that a mirror would need. The nearer the real normal is to it, the brighter.
#include "shading/shading.h"
#include "shading/steps.h"

float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener) {
  if (pw_dot(normal, to_light) <= 0)
    return 0;

  PwVec3 halfway = pw_normalize(pw_add(to_light, to_eye));
  float cosine = pw_dot(normal, halfway);
  float amount = cosine > 0 ? powf(fminf(cosine, 1), shininess) : 0;
  PW_STEP(listener, pw_step_blinn, PW_VAR(normal), PW_VAR(to_light),
          PW_VAR(to_eye), PW_VAR(halfway), PW_VAR(cosine), PW_VAR(shininess),
          PW_VAR(amount));
  return amount;
}

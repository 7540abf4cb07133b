// Phong's highlight. It is brightest where the eye looks along the light's
// mirror direction R, and the exponent sets how fast it fades away from there.
#include "shading/shading.h"
#include "shading/steps.h"

float pw_phong_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener) {
  float incidence = pw_dot(normal, to_light);
  if (incidence <= 0)
    return 0;

  // R = 2 (N·L) N - L
  PwVec3 mirror = pw_sub(pw_scale(normal, 2 * incidence), to_light);
  float cosine = pw_dot(mirror, to_eye);
  float amount = cosine > 0 ? powf(fminf(cosine, 1), shininess) : 0;
  PW_STEP(listener, pw_step_phong, PW_VAR(normal), PW_VAR(to_light),
          PW_VAR(to_eye), PW_VAR(mirror), PW_VAR(cosine), PW_VAR(shininess),
          PW_VAR(amount));
  return amount;
}

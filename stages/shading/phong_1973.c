// Phong's function as his thesis has it:
//
//   S = Cp (cos i + d) + W (cos s)^n
//
// Light and eye are at infinity, so one frame, with z towards the light, serves
// the whole picture. In it cos i is the normal's z, and the mirror direction
// takes three products. The ambient light d is tinted by Cp like the diffuse.
#include "shading/model_steps.h"
#include "shading/shading.h"

static PwVec3 in_light_frame(PwVec3 v, PwVec3 to_light) {
  PwVec3 x = pw_perpendicular(to_light);
  PwVec3 y = pw_cross(to_light, x);
  return (PwVec3){pw_dot(v, x), pw_dot(v, y), pw_dot(v, to_light)};
}

float pw_phong_1973_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                         float shininess, PwListener *listener) {
  PwVec3 n = in_light_frame(normal, to_light);
  PwVec3 u = in_light_frame(to_eye, to_light);
  PW_STEP(listener, pw_step_light_frame, PW_VAR(n), PW_VAR(u));
  if (n.z <= 0)
    return 0;

  PwVec3 r = {2 * n.z * n.x, 2 * n.z * n.y, 2 * n.z * n.z - 1};
  float cos_s = pw_dot(r, u);
  float amount = cos_s > 0 ? powf(fminf(cos_s, 1), shininess) : 0;
  PW_STEP(listener, pw_step_phong_1973, PW_VAR(n), PW_VAR(u), PW_VAR(r),
          PW_VAR(cos_s), PW_VAR(shininess), PW_VAR(amount));
  return amount;
}

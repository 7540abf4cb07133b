#include "call.h"
#include "blinn.h"

void pw_call(PwCall *call) {
  const PwVec3 normal = pw_take_vec3(call);
  const PwVec3 to_light = pw_take_vec3(call);
  const PwVec3 to_eye = pw_take_vec3(call);
  const float shininess = pw_take_float(call);
  pw_give(call, pw_blinn_lobe(normal, to_light, to_eye, shininess));
}

// Most lights are above the horizon, and the eye is never nearly opposite the light.
void pw_invent(PwCall *call) {
  const PwVec3 normal = pw_random_unit(call);
  PwVec3 to_light = pw_random_unit(call);
  for (int i = 0; i < 2 && pw_dot(normal, to_light) <= 0; i++)
    to_light = pw_random_unit(call);
  PwVec3 to_eye = pw_random_unit(call);
  while (pw_dot(to_light, to_eye) < -0.9F)
    to_eye = pw_random_unit(call);
  pw_give_vec3(call, normal);
  pw_give_vec3(call, to_light);
  pw_give_vec3(call, to_eye);
  pw_give(call, call->level == 0 ? (float)pw_random_int(call, 1, 4) : pw_random(call, 1, 12));
}

#include "call.h"
#include "phong.h"

void pw_call(PwCall *call) {
  const PwVec3 normal = pw_take_vec3(call);
  const PwVec3 to_light = pw_take_vec3(call);
  const PwVec3 to_eye = pw_take_vec3(call);
  const float shininess = pw_take_float(call);
  pw_give(call, pw_phong_lobe(normal, to_light, to_eye, shininess));
}

// A few more tries at a direction above the horizon, since most of the others give 0.
static PwVec3 mostly_above(PwCall *call, PwVec3 normal) {
  PwVec3 direction = pw_random_unit(call);
  for (int i = 0; i < 2 && pw_dot(normal, direction) <= 0; i++)
    direction = pw_random_unit(call);
  return direction;
}

void pw_invent(PwCall *call) {
  const PwVec3 normal = pw_random_unit(call);
  pw_give_vec3(call, normal);
  pw_give_vec3(call, mostly_above(call, normal));
  pw_give_vec3(call, mostly_above(call, normal));
  pw_give(call, call->level == 0 ? (float)pw_random_int(call, 1, 4) : pw_random(call, 1, 8));
}

#include "call.h"
#include "rotation.h"

void pw_call(PwCall *call) {
  PwVec3 axis = pw_take_vec3(call);
  float degrees = pw_take_float(call);
  PwMat4 rotation = pw_rotation(axis, degrees);
  PW_GIVE(call, rotation);
}

void pw_invent(PwCall *call) {
  PwVec3 direction = pw_random_unit(call);
  pw_give_vec3(call, pw_scale(direction, pw_random(call, 0.5F, 3)));
  pw_give(call, 30 * pw_random(call, -12, 12));
}

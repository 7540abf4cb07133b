#include "call.h"
#include "lambert.h"

void pw_call(PwCall *call) {
  const PwVec3 normal = pw_take_vec3(call);
  const PwVec3 to_light = pw_take_vec3(call);
  pw_give(call, pw_lambert(normal, to_light));
}

void pw_invent(PwCall *call) {
  pw_give_vec3(call, pw_random_unit(call));
  pw_give_vec3(call, pw_random_unit(call));
}

#include "call.h"
#include "reflect.h"

void pw_call(PwCall *call) {
  const PwVec3 direction = pw_take_vec3(call);
  pw_give_vec3(call, pw_reflect(direction, pw_take_vec3(call)));
}

void pw_invent(PwCall *call) {
  const PwVec3 direction = pw_random_unit(call);
  const PwVec3 normal = pw_random_unit(call);
  pw_give_vec3(call, direction);
  pw_give_vec3(call, pw_dot(direction, normal) > 0 ? pw_negate(normal) : normal);
}

#include "call.h"
#include "refract.h"

void pw_call(PwCall *call) {
  const PwVec3 direction = pw_take_vec3(call);
  const PwVec3 normal = pw_take_vec3(call);
  PwVec3 refracted = pw_grey(NAN);
  const bool passes = pw_refract(direction, normal, pw_take_float(call), &refracted);
  pw_give(call, passes);
  if (passes)
    pw_give_vec3(call, refracted);
}

// Keeps clear of the critical angle, where a little rounding moves the answer a long way.
void pw_invent(PwCall *call) {
  PwVec3 direction;
  PwVec3 normal;
  float ratio;
  do {
    direction = pw_random_unit(call);
    normal = pw_random_unit(call);
    ratio = pw_random(call, 0.4F, 1.7F);
  } while (pw_dot(direction, normal) > -0.05F ||
           fabsf(ratio * pw_length(pw_cross(direction, normal)) - 1) < 0.002F);
  pw_give_vec3(call, direction);
  pw_give_vec3(call, normal);
  pw_give(call, ratio);
}

#include "call.h"
#include "shadow-ray.h"

void pw_call(PwCall *call) {
  const PwVec3 position = pw_take_vec3(call);
  const PwVec3 normal = pw_take_vec3(call);
  const PwVec3 to_light = pw_take_vec3(call);
  const float distance = pw_take_float(call);
  const PwRay ray = pw_shadow_ray(position, normal, to_light, distance, pw_take_float(call));
  PW_GIVE(call, ray);
}

// The margins are far wider than the pipeline's, which are too small to tell from rounding.
void pw_invent(PwCall *call) {
  const PwVec3 normal = pw_random_unit(call);
  PwVec3 to_light = pw_random_unit(call);
  while (fabsf(pw_dot(normal, to_light)) < 0.01F)
    to_light = pw_random_unit(call);
  pw_give_vec3(call, pw_random_vec3(call, -3, 3));
  pw_give_vec3(call, normal);
  pw_give_vec3(call, to_light);
  pw_give(call, pw_random_int(call, 0, 5) == 0 ? INFINITY : pw_random(call, 2, 10));
  pw_give(call, pw_random(call, 0.5F, 2) / 4);
}

#include "call.h"
#include "ray-box.h"

void pw_call(PwCall *call) {
  PwRay ray;
  PW_TAKE(call, ray);
  PwBox box;
  PW_TAKE(call, box);
  pw_give(call, pw_hit_box(&ray, box));
}

// The box is put near the ray, so that many hit. Some rays do not move along one or two axes.
void pw_invent(PwCall *call) {
  PwRay ray = {.origin = pw_random_vec3(call, -2, 2)};
  while (pw_length(ray.direction) < 0.5F) {
    ray.direction = pw_random_vec3(call, -2, 2);
    const int still_axis = pw_random_int(call, 0, 8);
    ray.direction.x = still_axis == 0 ? 0 : ray.direction.x;
    ray.direction.y = still_axis == 1 ? 0 : ray.direction.y;
    ray.direction.z = still_axis == 2 ? 0 : ray.direction.z;
  }
  ray.t_min = pw_random(call, 0, 1);
  ray.t_max = pw_random(call, 2, 6);
  PwVec3 centre = pw_along(ray.origin, ray.direction, (float)pw_random_int(call, -1, 5));
  centre = pw_add(centre, pw_random_vec3(call, -1.5F, 1.5F));
  const PwVec3 reach = pw_random_vec3(call, 0.5F, 2);
  PW_GIVE(call, ray);
  pw_give_vec3(call, pw_sub(centre, reach));
  pw_give_vec3(call, pw_add(centre, reach));
}

#include "call.h"
#include "ray-sphere.h"

void pw_call(PwCall *call) {
  PwRay ray;
  PW_TAKE(call, ray);
  PwVec3 centre = pw_take_vec3(call);
  float radius = pw_take_float(call);
  float t = NAN;
  bool hit = pw_hit_sphere(&ray, centre, radius, &t);
  pw_give(call, hit);
  if (hit)
    pw_give(call, t);
}

// The centre is put near the ray, so that about half of them hit. None just touches, because there
// a little rounding moves t a long way.
void pw_invent(PwCall *call) {
  PwRay ray = {.origin = pw_random_vec3(call, -2, 2)};
  ray.direction = pw_random_unit(call);
  ray.direction = pw_scale(ray.direction, pw_random(call, 0.5F, 2));
  ray.t_min = pw_random(call, 0, 1);
  ray.t_max = pw_random(call, 3, 9);
  PwVec3 centre = pw_along(ray.origin, ray.direction, pw_random(call, -1, 6));
  centre = pw_add(centre, pw_random_vec3(call, -1.5F, 1.5F));
  const float gap = pw_length(pw_cross(pw_sub(centre, ray.origin), pw_normalize(ray.direction)));
  float radius = gap;
  while (fabsf(radius - gap) < 0.01F)
    radius = pw_random(call, 0.5F, 2.5F);
  PW_GIVE(call, ray);
  pw_give_vec3(call, centre);
  pw_give(call, radius);
}

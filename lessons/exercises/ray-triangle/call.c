#include "call.h"
#include "ray-triangle.h"

void pw_call(PwCall *call) {
  PwRay ray;
  PW_TAKE(call, ray);
  PwVec3 triangle[3];
  PW_TAKE(call, triangle);
  float t = NAN;
  PwVec3 weights = pw_grey(NAN);
  const bool hit = pw_hit_triangle(&ray, triangle, &t, &weights);
  pw_give(call, hit);
  if (hit) {
    pw_give(call, t);
    pw_give_vec3(call, weights);
  }
}

// The triangle is put round a point near the ray. It is neither a sliver nor seen edge on.
void pw_invent(PwCall *call) {
  PwRay ray = {.origin = pw_random_vec3(call, -2, 2)};
  while (pw_length(ray.direction) < 0.5F)
    ray.direction = pw_random_vec3(call, -2, 2);
  ray.t_min = pw_random(call, 0, 1);
  ray.t_max = pw_random(call, 3, 9);
  PwVec3 centre = pw_along(ray.origin, ray.direction, (float)pw_random_int(call, -1, 5));
  centre = pw_add(centre, pw_random_vec3(call, -0.5F, 0.5F));
  PwVec3 to_a = {0};
  PwVec3 to_b = {0};
  while (fabsf(pw_dot(pw_cross(to_a, to_b), pw_normalize(ray.direction))) < 0.5F) {
    to_a = pw_random_vec3(call, -1.5F, 1.5F);
    to_b = pw_random_vec3(call, -1.5F, 1.5F);
  }
  PW_GIVE(call, ray);
  pw_give_vec3(call, pw_add(centre, to_a));
  pw_give_vec3(call, pw_add(centre, to_b));
  pw_give_vec3(call, pw_sub(centre, pw_add(to_a, to_b)));
}

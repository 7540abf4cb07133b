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

// Seen along the ray, it is not a sliver, and no corner is on the ray.
static bool is_clear_cut(const PwRay *ray, const PwVec3 triangle[3]) {
  const PwVec3 ahead = pw_normalize(ray->direction);
  for (int i = 0; i < 3; i++)
    if (pw_length(pw_cross(pw_sub(triangle[i], ray->origin), ahead)) < 0.01F)
      return false;
  const PwVec3 normal =
      pw_cross(pw_sub(triangle[1], triangle[0]), pw_sub(triangle[2], triangle[0]));
  return fabsf(pw_dot(normal, ahead)) > 1.5F;
}

// The triangle is put round a point near the ray, so that many hit.
void pw_invent(PwCall *call) {
  PwRay ray = {.origin = pw_random_vec3(call, -2, 2)};
  while (pw_length(ray.direction) < 0.5F)
    ray.direction = pw_random_vec3(call, -2, 2);
  ray.t_min = pw_random(call, 0, 1);
  ray.t_max = pw_random(call, 3, 9);
  PwVec3 centre = pw_along(ray.origin, ray.direction, (float)pw_random_int(call, -1, 5));
  centre = pw_add(centre, pw_random_vec3(call, -0.5F, 0.5F));
  PwVec3 triangle[3];
  do {
    const PwVec3 to_a = pw_random_vec3(call, -1.5F, 1.5F);
    const PwVec3 to_b = pw_random_vec3(call, -1.5F, 1.5F);
    triangle[0] = pw_add(centre, to_a);
    triangle[1] = pw_add(centre, to_b);
    triangle[2] = pw_sub(centre, pw_add(to_a, to_b));
  } while (!is_clear_cut(&ray, triangle));
  PW_GIVE(call, ray);
  PW_GIVE(call, triangle);
}

// Hooks for ray tracing; see hooks_geometry.c. A ray is its origin, direction, t_min and t_max.
#include "check/stand_in.h"

static PwRay ask_for_ray(Exchange *exchange, PwListener *listener) {
  PwRay ray;
  exchange_ask(exchange, listener);
  PW_TAKE(&exchange->call, ray);
  exchange_end(exchange);
  return ray;
}

// A flag, and then, if it is set, as many floats as `bytes` holds.
static bool ask_whether(Exchange *exchange, float *results, size_t bytes, PwListener *listener) {
  exchange_ask(exchange, listener);
  bool yes = pw_take(&exchange->call) != 0;
  pw_take_floats(&exchange->call, results, bytes);
  exchange_end(exchange);
  return yes;
}

static PwRay eye_ray(const PwCamera *camera, PwSize image, PwVec2 point, PwListener *listener) {
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  const float lens[] = {(float)camera->projection, camera->fov_degrees, camera->height,
                        camera->near, camera->far};
  PW_GIVE(call, lens);
  pw_give_pair(call, image.width, image.height);
  PW_GIVE(call, point);
  return ask_for_ray(&exchange, listener);
}

static PwRay shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light, float distance,
                        float margin) {
  Exchange exchange;
  const PwVec3 inputs[] = {position, normal, to_light};
  PW_GIVE(exchange_begin(&exchange), inputs);
  pw_give(&exchange.call, distance);
  pw_give(&exchange.call, margin);
  return ask_for_ray(&exchange, NULL);
}

static PwVec3 reflect(PwVec3 direction, PwVec3 normal) {
  const PwVec3 inputs[] = {direction, normal};
  return exchange_vectors(inputs, COUNT_OF(inputs), NULL);
}

static bool refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted,
                    PwListener *listener) {
  Exchange exchange;
  const PwVec3 inputs[] = {direction, normal};
  float results[3];
  PW_GIVE(exchange_begin(&exchange), inputs);
  pw_give(&exchange.call, ratio);
  bool passes = ask_whether(&exchange, results, sizeof results, listener);
  *refracted = (PwVec3){results[0], results[1], results[2]};
  return passes;
}

static bool hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t,
                       PwListener *listener) {
  Exchange exchange;
  PW_GIVE(exchange_begin(&exchange), *ray);
  pw_give_vec3(&exchange.call, centre);
  pw_give(&exchange.call, radius);
  return ask_whether(&exchange, t, sizeof *t, listener);
}

static bool hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t, PwVec3 *weights,
                         PwListener *listener) {
  Exchange exchange;
  float results[4];
  PW_GIVE(exchange_begin(&exchange), *ray);
  pw_give_floats(&exchange.call, triangle, 3 * sizeof *triangle);
  bool hit = ask_whether(&exchange, results, sizeof results, listener);
  *t = results[0];
  *weights = (PwVec3){results[1], results[2], results[3]};
  return hit;
}

static bool hit_box(const PwRay *ray, PwBox box, PwListener *listener) {
  Exchange exchange;
  PW_GIVE(exchange_begin(&exchange), *ray);
  PW_GIVE(&exchange.call, box);
  return ask_whether(&exchange, NULL, 0, listener);
}

INSTALLER(eye_ray, raytracing.eye_ray)
INSTALLER(shadow_ray, raytracing.shadow_ray)
INSTALLER(reflect, raytracing.reflect)
INSTALLER(refract, raytracing.refract)
INSTALLER(hit_sphere, raytracing.hit_sphere)
INSTALLER(hit_triangle, raytracing.hit_triangle)
INSTALLER(hit_box, raytracing.hit_box)

const Hook ray_hooks[] = {
    {"pw_eye_ray", install_eye_ray},       {"pw_shadow_ray", install_shadow_ray},
    {"pw_reflect", install_reflect},       {"pw_refract", install_refract},
    {"pw_hit_sphere", install_hit_sphere}, {"pw_hit_triangle", install_hit_triangle},
    {"pw_hit_box", install_hit_box},       {NULL, NULL},
};

// A point is in shadow when anything at all lies between it and the light.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

// Start just off the surface, or rounding lets the ray hit its own starting
// point. Stop short of the light: what is beyond it casts no shadow here.
PwRay pw_shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light,
                    float distance, float margin) {
  float side = pw_dot(to_light, normal) < 0 ? -1 : 1;
  PwVec3 origin = pw_along(position, normal, side * margin);
  return (PwRay){origin, to_light, 0, distance - 2 * margin};
}

static bool is_blocked(PwShadowTest *self, PwVec3 to_light, float distance,
                       PwListener *listener) {
  const PwShadowRays *shadows = (const PwShadowRays *)self;
  PwTracer *tracer = shadows->tracer;
  tracer->rays.shadow++;
  int id = ++tracer->last_ray;

  const PwHit *hit = shadows->hit;
  PwRay ray = tracer->kit->shadow_ray(hit->point.position, hit->plane_normal,
                                      to_light, distance, hit->margin);
  PW_STEP(listener, pw_step_shadow_ray, PW_NAMED("ray", id),
          PW_NAMED("parent", shadows->parent_ray),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", to_light),
          PW_VAR(distance));

  PwSearch search = pw_cast(tracer, ray, true, listener);
  PW_STEP(listener, pw_step_shadow, PW_NAMED("ray", id),
          PW_NAMED("parent", shadows->parent_ray),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", to_light),
          PW_NAMED("t", search.ray.t_max), PW_NAMED("lit", (bool)!search.found),
          PW_NAMED("blocker", search.found ? pw_target_primitive(
                                                 tracer->targets, search.target)
                                           : PW_NO_PRIMITIVE));
  return search.found;
}

PwShadowRays pw_shadow_rays(PwTracer *tracer, const PwHit *hit,
                            int parent_ray) {
  return (PwShadowRays){{is_blocked}, tracer, hit, parent_ray};
}

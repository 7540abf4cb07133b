// A point is in shadow when anything at all lies between it and the light.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

static bool is_blocked(PwShadowTest *self, PwVec3 to_light, float distance,
                       PwListener *listener) {
  const PwShadowRays *shadows = (const PwShadowRays *)self;
  PwTracer *tracer = shadows->tracer;
  tracer->rays.shadow++;
  int id = ++tracer->last_ray;

  // Start just off the surface, and stop at the light: what is beyond it casts
  // no shadow here.
  PwRay ray = pw_ray_from_hit(shadows->hit, to_light);
  ray.t_max = distance - 2 * shadows->hit->margin;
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

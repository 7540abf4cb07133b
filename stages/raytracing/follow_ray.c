// Follows one ray of the tree to whatever it hits.
#include "raytracing/ray_tree.h"
#include "raytracing/steps.h"

bool pw_follow(PwTracer *tracer, const PwBranch *branch, PwHit *hit,
               PwListener *listener) {
  PwRay ray = branch->ray;
  tracer->deepest = pw_max_int(tracer->deepest, branch->depth);
  PwSearch search = branch->depth == 1 ? pw_cast_eye_ray(tracer, ray, listener)
                                       : pw_cast(tracer, ray, false, listener);
  if (!search.found) {
    PW_STEP(listener, pw_step_miss, PW_BRANCH(branch),
            PW_NAMED("origin", ray.origin),
            PW_NAMED("direction", ray.direction),
            PW_NAMED("color", tracer->scene->background));
    return false;
  }

  const PwRay *neighbours = branch->has_neighbours ? branch->neighbours : NULL;
  *hit = search.targets->motion
             ? pw_describe_moving_hit(search, branch, listener)
             : pw_describe_hit(&search, neighbours);
  PW_STEP(listener, pw_step_hit, PW_BRANCH(branch),
          PW_NAMED("target", hit->primitive), PW_NAMED("origin", ray.origin),
          PW_NAMED("t", search.ray.t_max),
          PW_NAMED("position", hit->point.position),
          PW_NAMED("normal", hit->point.normal),
          PW_NAMED("tests", search.tests));
  if (branch->depth == 1) {
    tracer->rays.eye_hit++;
    tracer->primitive = hit->primitive;
    tracer->position = hit->point.position;
  }
  return true;
}

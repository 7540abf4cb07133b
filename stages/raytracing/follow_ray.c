// Follows one ray of the tree to whatever it hits.
#include "raytracing/ray_tree.h"
#include "raytracing/steps.h"

// Targets are stored as they are at time 0, so take the rays back to there and
// bring the hit forward again.
static PwHit describe(PwSearch search, const PwBranch *branch) {
  if (!search.targets->motion)
    return pw_describe_hit(&search,
                           branch->has_neighbours ? branch->neighbours : NULL);
  PwVec3 shift = pw_target_shift(search.targets, search.target, search.time);
  PwRay neighbours[2] = {branch->neighbours[0], branch->neighbours[1]};
  for (int i = 0; i < 2; i++)
    neighbours[i].origin = pw_sub(neighbours[i].origin, shift);
  search.ray.origin = pw_sub(search.ray.origin, shift);
  PwHit hit =
      pw_describe_hit(&search, branch->has_neighbours ? neighbours : NULL);
  hit.point.position = pw_add(hit.point.position, shift);
  hit.margin += PW_RAY_MARGIN * pw_length(shift);
  return hit;
}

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

  *hit = describe(search, branch);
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

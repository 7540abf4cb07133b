// Adaptive depth. A ray's weight is the product of all the shares between it
// and the eye, so it says how much the ray could add to the pixel. A branch is
// cut off once its weight is too small to matter, however shallow it is.
#include "raytracing/ray_tree.h"
#include "raytracing/steps.h"

const char *pw_ray_type_name(PwRayType type) {
  static const char *const names[] = {"refracted", "reflected", "straight",
                                      "diffuse", "eye"};
  return names[type];
}

// Only the first bounce is jittered. Later ones need numbers of their own.
static PwVec2 scatter_square(const PwTracer *tracer, const PwBranch *next) {
  uint64_t hash = pw_hash(pw_hash(tracer->place.hash, 0), (uint64_t)next->id);
  return next->depth == 2 ? tracer->place.scatter
                          : (PwVec2){pw_hash_fraction(hash),
                                     pw_hash_fraction(pw_hash(hash, 0))};
}

static PwVec3 direction_of(const PwTracer *tracer, const PwWays *ways,
                           const PwBranch *next, PwListener *listener) {
  const PwHit *hit = ways->hit;
  PwVec3 in = pw_negate(hit->point.to_eye);
  if (next->type == PW_RAY_STRAIGHT)
    return in;
  if (next->type == PW_RAY_DIFFUSE)
    return pw_diffuse_direction(hit, ways->normal, scatter_square(tracer, next),
                                listener);
  PwVec3 perfect = next->type == PW_RAY_REFRACTED
                       ? ways->through
                       : tracer->kit->reflect(in, ways->normal);
  float gloss = tracer->scene->materials[hit->material].gloss;
  if (gloss == 0 || tracer->kit->method == PW_METHOD_WHITTED)
    return perfect;
  return pw_gloss(hit, perfect, gloss, scatter_square(tracer, next), listener);
}

bool pw_branch_off(PwTracer *tracer, const PwBranch *from, const PwWays *ways,
                   PwRayType type, float weight, PwBranch *next,
                   PwListener *listener) {
  *next = (PwBranch){type,
                     ++tracer->last_ray,
                     from->id,
                     from->depth + 1,
                     .weight = weight,
                     .weighed = tracer->kit->min_weight > 0 ||
                                tracer->kit->method == PW_METHOD_PATH};
  bool too_deep = next->depth > tracer->kit->max_depth;
  if (too_deep || weight < tracer->kit->min_weight) {
    PW_STEP(listener, pw_step_ray_stopped, PW_BRANCH(next),
            PW_NAMED("depth", next->depth), PW_VAR(too_deep),
            PW_NAMED("min_weight", tracer->kit->min_weight),
            PW_NAMED("traced", (bool)false));
    return false;
  }
  PwVec3 direction = direction_of(tracer, ways, next, listener);
  next->ray = pw_ray_from_hit(ways->hit, direction);
  PW_STEP(listener, pw_step_bounce_ray, PW_BRANCH(next),
          PW_NAMED("depth", next->depth),
          PW_NAMED("parent_weight", from->weight),
          PW_NAMED("origin", next->ray.origin), PW_VAR(direction));
  bool goes_through = type == PW_RAY_REFRACTED || type == PW_RAY_STRAIGHT;
  *(goes_through ? &tracer->rays.refract : &tracer->rays.reflect) += 1;
  pw_carry_neighbours(tracer, from, ways, next);
  return true;
}

// Whitted's ray tracer. A ray's colour is the surface's own, plus what a mirror
// ray sees, plus what a refracted ray sees:
//
//   colour = local + reflect · reflected + transmit · refracted
//
// A surface that is not opaque mixes that with what lies straight on.
#include "raytracing/ray_tree.h"
#include "raytracing/steps.h"

static PwVec3 bounce(PwTracer *tracer, const PwBranch *from, const PwWays *ways,
                     PwRayType type, PwListener *listener) {
  float share = ways->shares[type];
  PwBranch next;
  if (!pw_branch_off(tracer, from, ways, type, from->weight * share, &next,
                     listener))
    return pw_grey(0);
  return pw_scale(pw_whitted(tracer, &next, listener), share);
}

PwVec3 pw_whitted(PwTracer *tracer, const PwBranch *branch,
                  PwListener *listener) {
  PwHit hit;
  if (!pw_follow(tracer, branch, &hit, listener))
    return tracer->scene->background;

  const PwMaterial *material = &tracer->scene->materials[hit.material];
  PwShadowRays shadows = pw_shadow_rays(tracer, &hit, branch->id);
  PwLook look =
      tracer->shader->shade(tracer->shader, &hit, &shadows.test, listener);
  PwVec3 local = pw_scale(pw_add(look.color, material->emission),
                          1 - material->transparency);

  PwWays ways = pw_ways_on(tracer, &hit, look.normal, listener);
  PwVec3 refracted = pw_grey(0);
  PwVec3 reflected = pw_grey(0);
  PwVec3 behind = pw_grey(0);
  if (ways.refracts)
    refracted = bounce(tracer, branch, &ways, PW_RAY_REFRACTED, listener);
  if (material->reflect > 0 || material->transmit > 0)
    reflected = bounce(tracer, branch, &ways, PW_RAY_REFLECTED, listener);
  if (material->transparency > 0)
    behind = bounce(tracer, branch, &ways, PW_RAY_STRAIGHT, listener);

  PwVec3 color = pw_add(pw_add(local, pw_add(reflected, refracted)), behind);
  PW_STEP(listener, pw_step_ray_color, PW_BRANCH(branch),
          PW_NAMED("target", hit.primitive), PW_VAR(local), PW_VAR(reflected),
          PW_VAR(refracted), PW_VAR(behind), PW_VAR(color),
          PW_NAMED("only_sample", pw_takes_one_sample(tracer->kit)));
  return color;
}

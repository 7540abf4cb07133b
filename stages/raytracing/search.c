// Trying one target.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

// Move the ray into the sphere's own space, where it is the unit sphere. The
// direction is left unnormalised, so t means the same in both.
static bool hit_ellipsoid(const PwSearch *search, const PwRaySphere *sphere,
                          float *t, PwListener *listener) {
  PwRay ray = search->ray;
  ray.origin = pw_transform_point(&sphere->object_from_eye, ray.origin);
  ray.direction =
      pw_transform_direction(&sphere->object_from_eye, ray.direction);
  return search->kit->hit_sphere(&ray, pw_grey(0), 1, t, listener);
}

void pw_try_target(PwSearch *search, uint32_t target, PwListener *listener) {
  const PwTargets *targets = search->targets;
  float t = 0;
  PwVec3 weights = pw_grey(0);
  search->tests++;
  // Moving the ray back is the same as moving the target on.
  PwVec3 origin = search->ray.origin;
  if (targets->motion)
    search->ray.origin =
        pw_sub(origin, pw_target_shift(targets, target, search->time));
  bool hit =
      target < targets->triangle_count
          ? search->kit->hit_triangle(&search->ray,
                                      targets->triangles[target].positions, &t,
                                      &weights, listener)
          : hit_ellipsoid(search,
                          &targets->spheres[target - targets->triangle_count],
                          &t, listener);
  search->ray.origin = origin;
  bool loses_tie =
      search->found && t == search->ray.t_max && target > search->target;
  if (!hit || loses_tie)
    return;

  search->found = true;
  search->target = target;
  search->weights = weights;
  search->ray.t_max = t;
  PW_STEP(listener, pw_step_nearest_so_far, PW_VAR(t),
          PW_NAMED("target", pw_target_primitive(targets, target)),
          PW_NAMED("position",
                   pw_along(search->ray.origin, search->ray.direction, t)));
}

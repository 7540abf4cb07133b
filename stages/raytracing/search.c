// Trying one target.
#include "raytracing/shapes.h"
#include "raytracing/steps.h"

static bool hit_ellipsoid(const PwSearch *search, const PwRaySphere *sphere,
                          float *t, PwListener *listener) {
  static const PwForm form = {.type = PW_FORM_SPHERE};
  PwRay ray =
      pw_ray_to_object(search->ray, &sphere->object_from_eye, &form, listener);
  return search->kit->hit_sphere(&ray, pw_grey(0), 1, t, listener);
}

static PwRayCrossing hit_shape(PwSearch *search, const PwRayShape *shape,
                               PwListener *listener) {
  uint32_t whole = (uint32_t)(shape - search->targets->shapes);
  if (pw_is_combination(shape->exact.form.type))
    return pw_hit_combination(search, whole, listener);
  PwChords chords =
      pw_instance_chords(search->targets, whole, &search->ray, listener);
  return pw_first_crossing(&search->ray, chords.items, chords.count,
                           shape->exact.form.open);
}

void pw_try_target(PwSearch *search, uint32_t target, PwListener *listener) {
  const PwRay *ray = &search->ray;
  PwTarget own = pw_target(search->targets, target);
  PwRayCrossing hit = {0};
  PwVec3 weights = pw_grey(0);
  search->tests++;
  // Moving the ray back is the same as moving the target on.
  PwVec3 origin = ray->origin;
  if (search->targets->motion)
    search->ray.origin =
        pw_sub(origin, pw_target_shift(search->targets, target, search->time));
  if (own.triangle)
    hit.found = search->kit->hit_triangle(ray, own.triangle->positions, &hit.t,
                                          &weights, listener);
  else if (own.sphere)
    hit.found = hit_ellipsoid(search, own.sphere, &hit.t, listener);
  else if (own.polygon)
    hit.found = pw_hit_polygon(ray, own.polygon, &hit.t, listener);
  else if (own.shape)
    hit = hit_shape(search, own.shape, listener);
  search->ray.origin = origin;
  bool loses_tie =
      search->found && hit.t == ray->t_max && target > search->target;
  if (!hit.found || loses_tie)
    return;

  search->found = true;
  search->target = target;
  search->weights = weights;
  search->at = hit.at;
  search->leaving = hit.leaving;
  search->ray.t_max = hit.t;
  PW_STEP(listener, pw_step_nearest_so_far, PW_NAMED("t", hit.t),
          PW_NAMED("target", pw_found_primitive(search)),
          PW_NAMED("position", pw_along(ray->origin, ray->direction, hit.t)));
}

int32_t pw_found_primitive(const PwSearch *search) {
  if (!pw_target(search->targets, search->target).shape)
    return pw_target_primitive(search->targets, search->target);
  const PwRayShape *part = &search->targets->shapes[search->at.part];
  return part->mesh ? pw_target_primitive(part->mesh, search->at.side)
                    : part->exact.primitive;
}

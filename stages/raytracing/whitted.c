// Whitted's ray tracer. A ray's colour is the surface's own, plus what a mirror
// ray sees, plus what a refracted ray sees:
//
//   colour = local + reflect · reflected + transmit · refracted
#include "raytracing/camera_ray.h"
#include "raytracing/steps.h"

// A ray's place in its pixel's tree.
typedef struct {
  const char *type;
  int id, parent, depth;
  float weight; // how much of the pixel's colour is this ray's
} Branch;

static PwVec3 trace(PwTracer *tracer, PwRay ray, const PwRay *neighbours,
                    Branch branch, PwListener *listener);

static PwVec3 bounce(PwTracer *tracer, Branch from, bool refracted, PwRay ray,
                     float share, PwListener *listener) {
  Branch next = {refracted ? "refracted" : "reflected", ++tracer->last_ray,
                 from.id, from.depth + 1, from.weight * share};
  bool too_deep = next.depth > tracer->kit->max_depth;
  if (too_deep || next.weight < tracer->kit->min_weight) {
    PW_STEP(listener, pw_step_ray_stopped, PW_NAMED("ray", next.id),
            PW_NAMED("parent", from.id), PW_NAMED("type", next.type),
            PW_NAMED("depth", next.depth), PW_NAMED("weight", next.weight),
            PW_VAR(too_deep), PW_NAMED("traced", (bool)false));
    return pw_grey(0);
  }
  *(refracted ? &tracer->rays.refract : &tracer->rays.reflect) += 1;
  PW_STEP(listener, pw_step_bounce_ray, PW_NAMED("ray", next.id),
          PW_NAMED("parent", from.id), PW_NAMED("type", next.type),
          PW_NAMED("depth", next.depth), PW_NAMED("weight", next.weight),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", ray.direction));
  return pw_scale(trace(tracer, ray, NULL, next, listener), share);
}

// Near a silhouette a smoothed normal can face away from the ray, or lean so
// far that the mirror ray would go through the surface. The true one cannot.
static PwVec3 bounce_normal(const PwHit *hit, PwVec3 in) {
  PwVec3 smooth = hit->point.normal;
  bool usable = pw_dot(in, smooth) < 0 &&
                pw_dot(pw_reflect(in, smooth), hit->plane_normal) > 0;
  return usable ? smooth : hit->plane_normal;
}

static PwVec3 shade(PwTracer *tracer, const PwHit *hit, Branch branch,
                    PwListener *listener) {
  const PwMaterial *material = &tracer->scene->materials[hit->material];
  PwShadowRays shadows = pw_shadow_rays(tracer, hit, branch.id);
  PwVec3 local =
      tracer->shader->shade(tracer->shader, hit, &shadows.test, listener);

  PwVec3 in = pw_negate(hit->point.to_eye);
  PwVec3 normal = bounce_normal(hit, in);
  PwVec3 reflected = pw_grey(0);
  PwVec3 refracted = pw_grey(0);
  float reflect = material->reflect;
  if (material->transmit > 0) {
    float ratio = hit->from_behind ? material->ior : 1 / material->ior;
    PwVec3 through;
    if (tracer->kit->refract(in, normal, ratio, &through, listener))
      refracted = bounce(tracer, branch, true, pw_ray_from_hit(hit, through),
                         material->transmit, listener);
    else // total internal reflection: the mirror ray gets this share as well
      reflect += material->transmit;
  }
  if (material->reflect > 0 || material->transmit > 0)
    reflected = bounce(tracer, branch, false,
                       pw_ray_from_hit(hit, tracer->kit->reflect(in, normal)),
                       reflect, listener);

  PwVec3 color = pw_add(local, pw_add(reflected, refracted));
  PW_STEP(listener, pw_step_ray_color, PW_NAMED("ray", branch.id),
          PW_NAMED("parent", branch.parent), PW_NAMED("type", branch.type),
          PW_NAMED("target", hit->primitive), PW_VAR(local), PW_VAR(reflected),
          PW_VAR(refracted), PW_VAR(color));
  return color;
}

static PwVec3 trace(PwTracer *tracer, PwRay ray, const PwRay *neighbours,
                    Branch branch, PwListener *listener) {
  PwSearch search = branch.depth == 1 ? pw_cast_eye_ray(tracer, ray, listener)
                                      : pw_cast(tracer, ray, false, listener);
  if (!search.found) {
    PW_STEP(listener, pw_step_miss, PW_NAMED("ray", branch.id),
            PW_NAMED("parent", branch.parent), PW_NAMED("type", branch.type),
            PW_NAMED("origin", ray.origin),
            PW_NAMED("direction", ray.direction),
            PW_NAMED("color", tracer->scene->background));
    return tracer->scene->background;
  }

  PwHit hit = pw_describe_hit(&search, neighbours);
  PW_STEP(
      listener, pw_step_hit, PW_NAMED("ray", branch.id),
      PW_NAMED("parent", branch.parent), PW_NAMED("type", branch.type),
      PW_NAMED("target", hit.primitive), PW_NAMED("origin", ray.origin),
      PW_NAMED("t", search.ray.t_max), PW_NAMED("position", hit.point.position),
      PW_NAMED("normal", hit.point.normal), PW_NAMED("tests", search.tests));
  if (branch.depth == 1) {
    tracer->rays.eye_hit++;
    tracer->primitive = hit.primitive;
    tracer->position = hit.point.position;
  }
  return shade(tracer, &hit, branch, listener);
}

PwVec3 pw_trace_pixel(PwTracer *tracer, PwPixel pixel, PwListener *listener) {
  const PwCamera *camera = &tracer->scene->camera;
  PwSize image = tracer->scene->size;
  PwVec2 centre = {(float)pixel.x + 0.5F, (float)pixel.y + 0.5F};
  PwRay ray = pw_camera_ray(tracer->kit, camera, image, centre, listener);

  // These two are never traced. They only measure the pixel for texturing.
  const PwRay neighbours[2] = {
      pw_camera_ray(tracer->kit, camera, image,
                    (PwVec2){centre.x + 1, centre.y}, NULL),
      pw_camera_ray(tracer->kit, camera, image,
                    (PwVec2){centre.x, centre.y + 1}, NULL)};
  tracer->rays.eye++;
  tracer->primitive = PW_NO_PRIMITIVE;
  tracer->last_ray = 1;
  return trace(tracer, ray, neighbours, (Branch){"eye", 1, 0, 1, 1}, listener);
}

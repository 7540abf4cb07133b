// From a pixel to its eye rays.
#include "raytracing/camera_ray.h"
#include "raytracing/ray_tree.h"

static PwRay ray_through(const PwTracer *tracer, PwVec2 point,
                         PwListener *listener) {
  const PwCamera *camera = &tracer->scene->camera;
  PwRay ray =
      pw_camera_ray(tracer->kit, camera, tracer->scene->size, point, listener);
  if (camera->aperture == 0 || tracer->kit->method == PW_METHOD_WHITTED)
    return ray;
  return pw_thin_lens(camera, ray, tracer->place.lens, listener);
}

// The neighbours are `reach` pixels to the right and below.
static PwBranch eye_branch(const PwTracer *tracer, PwVec2 point, float reach,
                           PwListener *listener) {
  return (PwBranch){
      .type = PW_RAY_EYE,
      .id = 1,
      .depth = 1,
      .weight = 1,
      .ray = ray_through(tracer, point, listener),
      .has_neighbours = true,
      .neighbours = {
          ray_through(tracer, (PwVec2){point.x + reach, point.y}, NULL),
          ray_through(tracer, (PwVec2){point.x, point.y + reach}, NULL)}};
}

static PwVec3 trace_point(PwTracer *tracer, PwVec2 point,
                          PwListener *listener) {
  // Several samples do some of the filtering themselves.
  float reach = pw_takes_one_sample(tracer->kit) ? 1 : 0.5F;
  PwBranch eye = eye_branch(tracer, point, reach, listener);
  tracer->rays.eye++;
  tracer->primitive = PW_NO_PRIMITIVE;
  tracer->last_ray = 1;
  PwVec3 color = tracer->kit->method == PW_METHOD_PATH
                     ? pw_path(tracer, &eye, listener)
                     : pw_whitted(tracer, &eye, listener);
  if (tracer->primitive == PW_NO_PRIMITIVE)
    return color;
  return tracer->shader->fog(tracer->shader, tracer->position, color, listener);
}

// Whether the listener's first step comes after this sample's, and after the
// one that sums it up. A rehearsal counts them.
static bool is_passed_over(PwTracer tracer, PwVec2 point,
                           const PwListener *listener) {
  PwListener counter = {.next = listener->next};
  trace_point(&tracer, point, &counter);
  return counter.next < listener->first;
}

// Only the sample on show leaves its marks, or its tree would be lost among the
// others. The pixel's first hit remains that of its first sample.
PwVec3 pw_trace_sample(PwTracer *tracer, PwVec2 point, PwListener *listener) {
  bool hushed = listener && listener->with_trail &&
                listener->next < listener->first &&
                is_passed_over(*tracer, point, listener);
  int32_t primitive = tracer->primitive;
  PwVec3 position = tracer->position;
  if (hushed)
    listener->with_trail = false;
  PwVec3 color = trace_point(tracer, point, listener);
  if (hushed)
    listener->with_trail = true;
  if (tracer->samples++ > 0) {
    tracer->primitive = primitive;
    tracer->position = position;
  }
  return color;
}

PwVec3 pw_trace_pixel(PwTracer *tracer, PwPixel pixel, PwListener *listener) {
  if (pw_takes_one_sample(tracer->kit))
    return trace_point(tracer,
                       (PwVec2){(float)pixel.x + 0.5F, (float)pixel.y + 0.5F},
                       listener);
  if (tracer->kit->method == PW_METHOD_WHITTED)
    return pw_adaptive_pixel(tracer, pixel, listener);
  PwEstimate estimate = {0};
  while (estimate.count < tracer->kit->samples)
    pw_add_sample(tracer, pixel, &estimate, listener);
  return estimate.mean;
}

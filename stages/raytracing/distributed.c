// Distributed ray tracing. A pixel's true colour is a mean over its area, the
// lens, each light, the directions of gloss and the time that the shutter is
// open. Each sample picks one place in all of these at once, so more effects
// need no more rays. The error falls as the square root of the samples.
//
// Path tracing takes its samples in the same way.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

static PwVec3 mean_with(PwVec3 mean, PwVec3 sample, int count) {
  return pw_along(mean, pw_sub(sample, mean), 1 / (float)count);
}

void pw_add_sample(PwTracer *tracer, PwPixel pixel, PwEstimate *estimate,
                   PwListener *listener) {
  const PwRaytracingKit *kit = tracer->kit;
  PwSamplePlace place = pw_sample_place(kit->seed, pixel, estimate->count);
  int count = ++estimate->count;
  tracer->place = place;
  PwVec2 point = {(float)pixel.x + place.pixel.x,
                  (float)pixel.y + place.pixel.y};
  PW_STEP(listener, pw_step_sample_place, PW_NAMED("sample", count),
          PW_NAMED("samples", kit->samples), PW_NAMED("seed", kit->seed),
          PW_NAMED("in_pixel", place.pixel), PW_NAMED("lens", place.lens),
          PW_NAMED("light", place.light), PW_NAMED("time", place.time),
          PW_NAMED("has_lens", (bool)(tracer->scene->camera.aperture > 0)),
          PW_NAMED("has_round_light", pw_has_round_light(tracer->scene)),
          PW_NAMED("has_lamps", (bool)(tracer->lamps->count > 0)),
          PW_NAMED("has_motion", (bool)(tracer->targets->motion != NULL)));

  PwVec3 color = pw_trace_sample(tracer, point, listener);
  PwVec3 before = estimate->mean;
  estimate->mean = mean_with(before, color, count);
  PW_STEP(listener, pw_step_running_mean, PW_NAMED("sample", count),
          PW_NAMED("samples", kit->samples), PW_VAR(color), PW_VAR(before),
          PW_NAMED("mean", estimate->mean));
  for (int i = 0; i < PW_BOUNCE_IMAGES; i++)
    estimate->bounces[i] =
        mean_with(estimate->bounces[i], tracer->bounces[i], count);
}

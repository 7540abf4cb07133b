// First hits from the rasterizer. It has already found the nearest face at each
// pixel, so the eye ray need try only that one. Other rays still search.
//
// The two can disagree at an edge, because the rasterizer snaps corners and
// draws curved shapes with flat faces. A ray that misses the face searches too.
#include "raytracing/cell_steps.h"
#include "raytracing/raytracing.h"

// For the step.
static PwBox box_of(const PwTargets *targets, const PwSighting *seen) {
  PwBox box = seen->first < seen->end ? pw_box_empty() : (PwBox){0};
  for (uint32_t i = seen->first; i < seen->end; i++)
    box = pw_box_union(box, pw_target_box(targets, i));
  return box;
}

PwSearch pw_cast_eye_ray(PwTracer *tracer, PwRay ray, PwListener *listener) {
  const PwSighting *seen = tracer->sighting;
  if (!seen)
    return pw_cast(tracer, ray, false, listener);

  PwSearch search = {
      .kit = tracer->kit, .targets = tracer->targets, .ray = ray};
  PW_STEP(listener, pw_step_sighting, PW_NAMED("target", seen->primitive),
          PW_NAMED("targets", seen->end - seen->first),
          PW_NAMED("of", pw_target_count(tracer->targets)),
          PW_BOX_VALUES(box_of(tracer->targets, seen)));
  for (uint32_t i = seen->first; i < seen->end; i++)
    pw_try_target(&search, i, listener);

  if (!search.found && seen->primitive != PW_NO_PRIMITIVE) {
    PW_STEP(listener, pw_step_sighting_missed,
            PW_NAMED("target", seen->primitive),
            PW_NAMED("found", search.found));
    tracer->kit->accelerator.search(&search, listener);
  }
  tracer->tests += search.tests;
  return search;
}

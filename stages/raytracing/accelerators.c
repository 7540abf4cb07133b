// What the accelerators have in common.
#include "raytracing/raytracing.h"

#include <stdlib.h>

void pw_index_destroy(PwIndex *index) {
  free(index->bvh.nodes);
  free(index->bvh.order);
  *index = (PwIndex){0};
}

PwSearch pw_cast(PwTracer *tracer, PwRay ray, bool any_will_do,
                 PwListener *listener) {
  PwSearch search = {.kit = tracer->kit,
                     .targets = tracer->targets,
                     .ray = ray,
                     .any_will_do = any_will_do};
  tracer->kit->accelerator.search(&search, listener);
  tracer->tests += search.tests;
  return search;
}

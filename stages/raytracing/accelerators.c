// What the accelerators have in common.
#include "raytracing/cells.h"

#include <float.h>
#include <stdlib.h>

void pw_index_destroy(PwIndex *index) {
  free(index->bvh.nodes);
  free(index->bvh.order);
  free(index->objects.boxes);
  free(index->objects.lists.first);
  free(index->objects.lists.order);
  free(index->grid.lists.first);
  free(index->grid.lists.order);
  free(index->tree.nodes);
  free(index->tree.order);
  *index = (PwIndex){0};
}

PwBox pw_box_of_targets(const PwTargets *targets) {
  PwBox box = pw_box_empty();
  for (uint32_t i = 0; i < pw_target_count(targets); i++)
    box = pw_box_union(box, pw_target_box(targets, i));
  return box;
}

// The second term makes up for rounding the corners themselves.
PwBox pw_widen_box(PwBox box, float length) {
  PwVec3 slack =
      pw_grey((float)PW_CELL_SLACK * length +
              FLT_EPSILON * pw_max(pw_length(box.low), pw_length(box.high)));
  return (PwBox){pw_sub(box.low, slack), pw_add(box.high, slack)};
}

PwSearch pw_cast(PwTracer *tracer, PwRay ray, bool any_will_do,
                 PwListener *listener) {
  PwSearch search = {.kit = tracer->kit,
                     .targets = tracer->targets,
                     .ray = ray,
                     .time = tracer->place.time,
                     .any_will_do = any_will_do};
  tracer->kit->accelerator.search(&search, listener);
  tracer->tests += search.tests;
  return search;
}

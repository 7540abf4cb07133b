// One box for each object, and nothing more. A ray tests every box, and tries
// all the targets in those that it enters.
#include "common/array.h"
#include "raytracing/cell_steps.h"
#include "raytracing/cells.h"

void pw_search_boxes(PwSearch *search, PwListener *listener) {
  const PwObjectBoxes *objects = &search->targets->index.objects;
  for (int i = 0; i < objects->count && !pw_search_is_over(search); i++) {
    uint32_t first = objects->lists.first[i];
    uint32_t end = objects->lists.first[i + 1];
    if (first == end)
      continue;
    search->tests++;
    bool entered =
        search->kit->hit_box(&search->ray, objects->boxes[i], listener);
    PW_STEP(listener, pw_step_object_box, PW_NAMED("object", i),
            PW_NAMED("targets", end - first), PW_VAR(entered),
            PW_NAMED("is_first", (bool)(first == 0)),
            PW_BOX_VALUES(objects->boxes[i]), PW_SEARCH_VALUES(search));
    for (; entered && first < end && !pw_search_is_over(search); first++)
      pw_try_target(search, objects->lists.order[first], listener);
  }
}

// A counting sort: find where each list ends, then fill it from the back.
bool pw_boxes_build(PwTargets *targets, PwBuildHost *host) {
  uint32_t count = pw_target_count(targets);
  size_t object_count = (size_t)host->object_count;
  PwBox *boxes = PW_ARRAY(PwBox, object_count);
  PwTargetLists lists = {PW_ARRAY(uint32_t, object_count + 1),
                         PW_ARRAY(uint32_t, count)};
  targets->index.objects = (PwObjectBoxes){host->object_count, boxes, lists};
  targets->index.bounds = pw_box_of_targets(targets);
  if (!boxes || !lists.first || !lists.order)
    return false;

  for (uint32_t i = 0; i < count; i++)
    lists.first[host->object_of(host, pw_target_primitive(targets, i))]++;
  for (size_t object = 0; object < object_count; object++) {
    lists.first[object + 1] += lists.first[object];
    boxes[object] = pw_box_empty();
  }
  for (uint32_t i = count; i-- > 0;) {
    int object = host->object_of(host, pw_target_primitive(targets, i));
    lists.order[--lists.first[object]] = i;
    boxes[object] = pw_box_union(boxes[object], pw_target_box(targets, i));
  }
  return true;
}

// Searching a bounding volume hierarchy: a ray that misses a box can skip
// everything inside it.
#include "raytracing/raytracing.h"

static void visit(PwSearch *search, uint32_t index, PwListener *listener) {
  const PwBvh *bvh = &search->targets->index.bvh;
  const PwBvhNode *node = &bvh->nodes[index];
  if (pw_search_is_over(search))
    return;
  search->tests++;
  if (!search->kit->hit_box(&search->ray, node->box, listener))
    return;

  if (node->count > 0) {
    for (uint32_t i = 0; i < node->count; i++)
      if (!pw_search_is_over(search))
        pw_try_target(search, bvh->order[node->first + i], listener);
    return;
  }

  // The nearer child first: a hit there shortens the ray, which may then fall
  // short of the other.
  bool backwards = pw_component(search->ray.direction, node->axis) < 0;
  visit(search, node->first + backwards, listener);
  visit(search, node->first + !backwards, listener);
}

void pw_search_bvh(PwSearch *search, PwListener *listener) {
  if (search->targets->index.bvh.node_count > 0)
    visit(search, 0, listener);
}

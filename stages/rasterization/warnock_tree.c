// Keeps Warnock's regions, each with the polygons that touched its parent.
#include "common/array.h"
#include "rasterization/visibility_steps.h"

static bool push(PwWarnock *tree, PwRect area, uint32_t first, uint32_t count) {
  if (pw_rect_is_empty(area))
    return true;
  if (!PW_RESERVE(tree->waiting, tree->waiting_room, tree->waiting_count + 1))
    return false;
  tree->waiting[tree->waiting_count++] = (PwRegion){area, first, count, false};
  return true;
}

bool pw_warnock_start(PwWarnock *tree, const PwPolygons *set) {
  *tree = (PwWarnock){.set = set};
  if (!PW_RESERVE(tree->candidates, tree->candidate_room, set->count + 1))
    return false;
  for (; tree->candidate_count < set->count; tree->candidate_count++)
    tree->candidates[tree->candidate_count] = tree->candidate_count;
  return push(tree, pw_whole_image(set->image), 0, set->count);
}

bool pw_warnock_grow(PwWarnock *tree) {
  PwRegion region = tree->waiting[--tree->waiting_count];
  size_t room = (size_t)tree->candidate_count + region.count;
  if (room > UINT32_MAX ||
      !PW_RESERVE(tree->regions, tree->region_room, tree->region_count + 1) ||
      !PW_RESERVE(tree->candidates, tree->candidate_room, room))
    return false;
  uint32_t index = tree->region_count++;
  uint32_t first = tree->candidate_count;
  tree->regions[index] = region;
  PwRegionResult result =
      pw_warnock_judge(tree, index, &tree->candidates[first], NULL);
  if (result.verdict != PW_REGION_DIVIDED)
    return true;

  tree->regions[index].divided = true;
  tree->candidate_count += result.touching;
  PwRect area = region.area;
  PwPixel middle = pw_rect_middle(area);
  // Last first, so that they come off the stack in reading order.
  return push(tree, (PwRect){middle.x, middle.y, area.right, area.bottom},
              first, result.touching) &&
         push(tree, (PwRect){area.left, middle.y, middle.x, area.bottom}, first,
              result.touching) &&
         push(tree, (PwRect){middle.x, area.top, area.right, middle.y}, first,
              result.touching) &&
         push(tree, (PwRect){area.left, area.top, middle.x, middle.y}, first,
              result.touching);
}

bool pw_warnock_paint(const PwWarnock *tree, uint32_t region, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener) {
  uint32_t *touching = PW_ARRAY(uint32_t, tree->regions[region].count);
  if (!touching)
    return false;
  PwRegionResult result = pw_warnock_judge(tree, region, touching, listener);
  if (result.verdict != PW_REGION_EMPTY && result.verdict != PW_REGION_DIVIDED)
    pw_paint_polygon(tree->set, result.winner,
                     pw_rect_overlap(tree->regions[region].area, scissor), sink,
                     listener);
  free(touching);
  return true;
}

void pw_warnock_destroy(PwWarnock *tree) {
  free(tree->regions);
  free(tree->waiting);
  free(tree->candidates);
  *tree = (PwWarnock){0};
}

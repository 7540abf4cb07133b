// The list that Newell's sort works on. Polygons that have been moved come
// first, and the rest follow from the farthest to the nearest.
#include "common/array.h"
#include "rasterization/visibility.h"

#include <string.h>

bool pw_newell_start(PwNewell *list, PwPolygons *set) {
  uint32_t count = set->triangle_count;
  *list = (PwNewell){.set = set,
                     .entries = PW_ARRAY(PwNewellEntry, count),
                     .room = count,
                     .count = count};
  uint32_t *order = PW_ARRAY(uint32_t, count);
  bool ok = list->entries && order && pw_sort_far_to_near(set, false, order);
  for (uint32_t i = 0; ok && i < count; i++)
    pw_newell_entry(list, i)->polygon = order[i];
  free(order);
  return ok;
}

static uint32_t take(PwNewell *list, uint32_t position) {
  PwNewellEntry *entry = pw_newell_entry(list, position);
  uint32_t polygon = entry->polygon;
  memmove(entry, entry + 1, position * sizeof *entry);
  list->count--;
  return polygon;
}

static void put(PwNewell *list, uint32_t position, PwNewellEntry entry) {
  list->count++;
  PwNewellEntry *place = pw_newell_entry(list, position);
  memmove(place + 1, place, position * sizeof *place);
  *place = entry;
}

void pw_newell_move_to_head(PwNewell *list, uint32_t position) {
  put(list, 0, (PwNewellEntry){take(list, position), list->settled + 1});
}

static void put_in_order(PwNewell *list, uint32_t polygon) {
  const PwPolygon *polygons = list->set->polygons;
  uint32_t position = 0;
  while (position < list->count &&
         (pw_newell_entry(list, position)->moved ||
          polygons[pw_newell_entry(list, position)->polygon].extent.high.z >
              polygons[polygon].extent.high.z))
    position++;
  put(list, position, (PwNewellEntry){polygon, 0});
}

void pw_newell_split(PwNewell *list, uint32_t position, PwCut cut) {
  if (!PW_RESERVE(list->entries, list->room, list->count + 1)) {
    list->set->out_of_memory = true;
    return;
  }
  uint32_t front = pw_split_polygon(list->set, take(list, position), cut);
  for (uint32_t piece = front; piece < front + 2 && !list->set->out_of_memory;
       piece++)
    put_in_order(list, piece);
  list->repeats = 0;
}

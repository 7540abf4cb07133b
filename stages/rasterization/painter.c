// The painter's algorithm. Sort the faces by their farthest corners and paint
// them in that order, each over whatever is there. One number cannot describe a
// slanting face, so the order can be wrong, and for some scenes none is right.
#include "common/array.h"
#include "rasterization/visibility_steps.h"

float pw_painter_key(const PwPolygons *set, uint32_t polygon,
                     PwListener *listener) {
  float key = pw_triangle_of(set, polygon)->farthest;
  PW_STEP(listener, pw_step_painter_key,
          PW_POLYGON_VALUES("polygon", set, polygon),
          PW_LIST("positions_eye", pw_triangle_of(set, polygon)->eye, 3),
          PW_VAR(key), PW_LISTING_VALUES(pw_list_order(set, &polygon, 1), 1));
  return key;
}

typedef struct {
  float key;
  uint32_t polygon;
} Keyed;

static int farthest_first(const void *first, const void *second) {
  const Keyed *a = first;
  const Keyed *b = second;
  if (a->key != b->key)
    return a->key > b->key ? -1 : 1;
  return a->polygon > b->polygon ? -1 : 1;
}

bool pw_sort_far_to_near(const PwPolygons *set, bool by_face, uint32_t *order) {
  Keyed *keyed = PW_ARRAY(Keyed, set->triangle_count);
  if (!keyed)
    return false;
  for (uint32_t i = 0; i < set->triangle_count; i++)
    keyed[i] = (Keyed){by_face ? pw_painter_key(set, i, NULL)
                               : set->polygons[i].extent.high.z,
                       i};
  qsort(keyed, set->triangle_count, sizeof *keyed, farthest_first);
  for (uint32_t i = 0; i < set->triangle_count; i++)
    order[i] = keyed[i].polygon;
  free(keyed);
  return true;
}

void pw_paint_in_order(const PwPolygons *set, PwPolygonList order,
                       uint32_t position, PwRect scissor, PwFragmentSink *sink,
                       PwListener *listener) {
  uint32_t polygon = order.polygons[position];
  PW_STEP(listener, pw_step_paint_polygon,
          PW_POLYGON_VALUES("polygon", set, polygon), PW_VAR(position),
          PW_NAMED("count", order.count),
          PW_LISTING_VALUES(
              pw_list_order(
                  set, &order.polygons[position - position % PW_MOST_LISTED],
                  order.count - position + position % PW_MOST_LISTED),
              order.count - position + position % PW_MOST_LISTED));
  pw_paint_polygon(set, polygon, scissor, sink, listener);
}

// Gathers the lists that the visibility methods' steps report.
#include "rasterization/visibility_steps.h"

static void add(PwListing *listing, int index, PwText name, PwVec4 row) {
  pw_append_text(listing->names, sizeof listing->names,
                 pw_text("%s%.30s", index > 0 ? "|" : "", name.text).text);
  listing->rows[index] = row;
}

static void add_polygon(PwListing *listing, int index, const PwPolygons *set,
                        uint32_t polygon) {
  PwBox extent = set->polygons[polygon].extent;
  add(listing, index, pw_polygon_name(set, polygon),
      (PwVec4){extent.low.z, extent.high.z,
               (float)pw_triangle_of(set, polygon)->sample.primitive, 0});
}

PwListing pw_list_order(const PwPolygons *set, const uint32_t *polygons,
                        uint32_t count) {
  PwListing listing = {.names = ""};
  for (int i = 0; i < pw_listed(count); i++)
    add_polygon(&listing, i, set, polygons[i]);
  return listing;
}

PwListing pw_list_newell(const PwNewell *list, uint32_t position) {
  PwListing listing = {.names = ""};
  for (int i = 0; i < pw_listed(list->count); i++) {
    bool stands_in = i == PW_MOST_LISTED - 1 && position > (uint32_t)i;
    add_polygon(
        &listing, i, list->set,
        pw_newell_entry(list, stands_in ? position : (uint32_t)i)->polygon);
  }
  return listing;
}

PwListing pw_list_bsp(const PwBsp *tree, uint32_t node, uint32_t end) {
  PwListing listing = {.names = ""};
  int count = pw_listed(end);
  int first =
      pw_max_int(pw_min_int((int)node - count / 2, (int)end - count), 0);
  for (int i = 0; i < count; i++) {
    const PwBspNode *own = &tree->nodes[first + i];
    bool in_front = own->parent != PW_NO_NODE &&
                    tree->nodes[own->parent].front == first + i;
    add(&listing, i, pw_polygon_name(tree->set, own->splitter),
        (PwVec4){(float)(first + i), (float)own->parent, in_front, 0});
  }
  return listing;
}

PwDivisions pw_list_divisions(const PwWarnock *tree, uint32_t region) {
  enum { FOR_ANCESTORS = 16 };
  PwDivisions divisions = {.count = 0};
  PwRect own = tree->regions[region].area;
  for (uint32_t i = region; i-- > 0 && divisions.count < PW_MOST_DIVISIONS;) {
    const PwRegion *earlier = &tree->regions[i];
    if (earlier->divided &&
        (divisions.count < PW_MOST_DIVISIONS - FOR_ANCESTORS ||
         pw_rect_contains(earlier->area, (PwPixel){own.left, own.top})))
      divisions.areas[divisions.count++] = pw_rect_numbers(earlier->area);
  }
  return divisions;
}

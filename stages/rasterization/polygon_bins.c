// Sorts polygons into the cells of a grid, so that a row or a pixel need look
// only at those near it.
#include "common/array.h"
#include "rasterization/polygons.h"

// Counts the polygon into each of its cells. Once there is room it is stored
// too, from each cell's end backwards.
static void visit_cells(PwPolygonBins *bins, const PwPolygons *set,
                        uint32_t polygon) {
  PwRect bounds = pw_polygon_bounds(set, polygon);
  if (pw_rect_is_empty(bounds))
    return;
  for (int row = bounds.top / bins->cell.height;
       row * bins->cell.height < bounds.bottom; row++)
    for (int column = bounds.left / bins->cell.width;
         column * bins->cell.width < bounds.right; column++) {
      uint32_t *end =
          &bins->first[(size_t)row * (size_t)bins->columns + (size_t)column];
      if (bins->polygons)
        bins->polygons[--*end] = polygon;
      else
        ++*end;
    }
}

bool pw_bins_create(PwPolygonBins *bins, const PwPolygons *set,
                    PwPolygonList list, PwSize cell) {
  int columns = (set->image.width + cell.width - 1) / cell.width;
  size_t cells = (size_t)columns *
                 (size_t)((set->image.height + cell.height - 1) / cell.height);
  *bins = (PwPolygonBins){cell, columns, PW_ARRAY(uint32_t, cells + 1), NULL};
  if (!bins->first)
    return false;
  for (uint32_t i = 0; i < list.count; i++)
    visit_cells(bins, set, list.polygons ? list.polygons[i] : i);
  uint64_t total = 0;
  for (size_t i = 0; i <= cells; i++)
    bins->first[i] = (uint32_t)(total += bins->first[i]);
  bins->polygons = total <= UINT32_MAX ? PW_ARRAY(uint32_t, total) : NULL;
  for (uint32_t i = list.count; bins->polygons && i-- > 0;)
    visit_cells(bins, set, list.polygons ? list.polygons[i] : i);
  return bins->polygons != NULL;
}

void pw_bins_destroy(PwPolygonBins *bins) {
  free(bins->first);
  free(bins->polygons);
  *bins = (PwPolygonBins){0};
}

PwPolygonList pw_bin_at(const PwPolygonBins *bins, PwPixel pixel) {
  const uint32_t *first = &bins->first[(size_t)(pixel.y / bins->cell.height) *
                                           (size_t)bins->columns +
                                       (size_t)(pixel.x / bins->cell.width)];
  return (PwPolygonList){&bins->polygons[first[0]], first[1] - first[0]};
}

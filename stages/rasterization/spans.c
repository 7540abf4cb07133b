// A polygon's span on a row is whatever the chosen fill covers there.
#include "rasterization/spans.h"

#include <stdlib.h>

typedef struct {
  PwCoverageSink sink;
  PwRect covered;
} Extent;

static void extend(PwCoverageSink *self, PwCoverage coverage,
                   PwListener *listener) {
  (void)listener;
  Extent *extent = (Extent *)self;
  extent->covered =
      pw_rect_union(extent->covered, pw_rect_of_pixel(coverage.pixel));
}

static int by_left_end(const void *first, const void *second) {
  const PwSpan *a = first;
  const PwSpan *b = second;
  if (a->left != b->left)
    return a->left - b->left;
  return a->polygon < b->polygon ? -1 : 1;
}

uint32_t pw_find_spans(const PwPolygons *set, PwPolygonList polygons, int y,
                       PwSpan *spans) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < polygons.count; i++) {
    Extent extent = {.sink = {extend}};
    set->kit->fill_triangle(pw_triangle_of(set, polygons.polygons[i])->corners,
                            (PwRect){0, y, set->image.width, y + 1},
                            &extent.sink, NULL);
    if (!pw_rect_is_empty(extent.covered))
      spans[count++] = (PwSpan){polygons.polygons[i], extent.covered.left,
                                extent.covered.right};
  }
  qsort(spans, count, sizeof *spans, by_left_end);
  return count;
}

PwSpanRows pw_list_spans(const PwPolygons *set, const PwSpan *spans,
                         uint32_t count, int y) {
  PwSpanRows report = {0};
  for (uint32_t i = 0; i < count && i < PW_MOST_SPANS_LISTED; i++) {
    PwSpan span = spans[i];
    report.rows[i].first = (float)span.left + 0.5F;
    report.rows[i].last = (float)span.right - 0.5F;
    report.rows[i].first_depth =
        pw_polygon_depth(set, span.polygon, (PwPixel){span.left, y});
    report.rows[i].last_depth =
        pw_polygon_depth(set, span.polygon, (PwPixel){span.right - 1, y});
    report.rows[i].primitive =
        (float)pw_triangle_of(set, span.polygon)->sample.primitive;
  }
  return report;
}

PwListing pw_list_ends(const PwPolygons *set, PwPolygonList polygons,
                       PwRect interval) {
  PwListing listing = pw_list_order(set, polygons.polygons, polygons.count);
  for (int i = 0; i < pw_listed(polygons.count); i++) {
    listing.rows[i].x = pw_polygon_depth(
        set, polygons.polygons[i], (PwPixel){interval.left, interval.top});
    listing.rows[i].y = pw_polygon_depth(
        set, polygons.polygons[i], (PwPixel){interval.right - 1, interval.top});
  }
  return listing;
}

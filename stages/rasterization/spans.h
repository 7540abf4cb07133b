// Where polygons meet one row of pixels.
#ifndef PW_RASTERIZATION_SPANS_H
#define PW_RASTERIZATION_SPANS_H

#include "rasterization/visibility_steps.h"

typedef struct {
  uint32_t polygon;
  int left, right; // it covers left <= x < right
} PwSpan;

// Those that are not empty, by their left ends. Returns how many there are.
uint32_t pw_find_spans(const PwPolygons *set, PwPolygonList polygons, int y,
                       PwSpan *spans);

// For steps: each span's first and last pixel centre, its depths there, and its
// primitive.
enum { PW_MOST_SPANS_LISTED = 200 };
typedef struct {
  struct {
    float first, first_depth, last, last_depth, primitive;
  } rows[PW_MOST_SPANS_LISTED];
} PwSpanRows;
PwSpanRows pw_list_spans(const PwPolygons *set, const PwSpan *spans,
                         uint32_t count, int y);

// The rows are: depth at the interval's left end, at its right, primitive, 0.
PwListing pw_list_ends(const PwPolygons *set, PwPolygonList polygons,
                       PwRect interval);

#endif

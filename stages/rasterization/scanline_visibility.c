// Visibility a scan line at a time, after Watkins. Each polygon meets the row
// in one span. Between one span's end and the next the same polygons are
// present, so if one is nearest at both ends of that interval, it has all of
// it. If not, two pass through each other there: halve the interval and ask
// again.
#include "common/array.h"
#include "rasterization/spans.h"
#include "rasterization/visibility_steps.h"

static void settle(const PwPolygons *set, PwPolygonList present,
                   PwRect interval, PwFragmentSink *sink,
                   PwListener *listener) {
  int32_t nearest = pw_nearest_throughout(set, present, interval);
  PW_STEP(
      listener, pw_step_scan_interval,
      PW_NAMED("area", pw_rect_numbers(interval)),
      PW_NAMED("count", present.count),
      PW_NAMED("settled", (bool)(nearest != PW_NO_POLYGON)),
      PW_NAMED("winner", pw_polygon_name(set, nearest == PW_NO_POLYGON
                                                  ? present.polygons[0]
                                                  : (uint32_t)nearest)
                             .text),
      PW_LISTING_VALUES(pw_list_ends(set, present, interval), present.count));
  if (nearest != PW_NO_POLYGON) {
    pw_paint_polygon(set, (uint32_t)nearest, interval, sink, listener);
    return;
  }
  PwRect left = interval;
  PwRect right = interval;
  left.right = right.left = pw_rect_middle(interval).x;
  settle(set, present, left, sink, listener);
  settle(set, present, right, sink, listener);
}

bool pw_scan_row(const PwPolygons *set, PwPolygonList crossing, int y,
                 PwFragmentSink *sink, PwListener *listener) {
  PwSpan *spans = PW_ARRAY(PwSpan, crossing.count);
  uint32_t *present = PW_ARRAY(uint32_t, crossing.count);
  bool ok = spans && present;
  uint32_t total = ok ? pw_find_spans(set, crossing, y, spans) : 0;
  PW_STEP(listener, pw_step_scan_row, PW_VAR(y),
          PW_NAMED("width", set->image.width), PW_VAR(total),
          PW_LIST("spans", pw_list_spans(set, spans, total, y).rows,
                  pw_min_int((int)total, PW_MOST_SPANS_LISTED)));

  // The spans that have begun and not ended are spans[0 .. active).
  uint32_t active = 0;
  uint32_t next = 0;
  for (int x = 0; active > 0 || next < total;) {
    while (next < total && spans[next].left == x)
      spans[active++] = spans[next++];
    int end = next < total ? spans[next].left : set->image.width;
    for (uint32_t i = 0; i < active; i++) {
      present[i] = spans[i].polygon;
      end = pw_min_int(end, spans[i].right);
    }
    if (active > 0)
      settle(set, (PwPolygonList){present, active}, (PwRect){x, y, end, y + 1},
             sink, listener);

    x = end;
    uint32_t staying = 0;
    for (uint32_t i = 0; i < active; i++)
      if (spans[i].right > x)
        spans[staying++] = spans[i];
    active = staying;
  }
  free(spans);
  free(present);
  return ok;
}

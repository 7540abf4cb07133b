// The scan-line fill. Go down the rows, keeping the edges that cross the
// current one in order from left to right. The pixels between the first and the
// second are inside, as are those between the third and the fourth, and so on.
#include "rasterization/edge_table.h"
#include "rasterization/steps.h"

// The order seldom changes from one row to the next, which suits this sort.
static void sort_by_x(PwScanEdge *active, int count) {
  for (int i = 1; i < count; i++)
    for (int k = i;
         k > 0 && pw_first_pixel(&active[k]) < pw_first_pixel(&active[k - 1]);
         k--) {
      PwScanEdge edge = active[k];
      active[k] = active[k - 1];
      active[k - 1] = edge;
    }
}

static void fill_span(const PwScanEdge pair[2], int y, PwRect scissor,
                      PwPixelSink *sink, PwListener *listener) {
  int first = pw_max_int(pw_first_pixel(&pair[0]), scissor.left);
  int end = pw_min_int(pw_first_pixel(&pair[1]), scissor.right);
  PW_STEP(listener, pw_step_span, PW_VAR(y), PW_VAR(first), PW_VAR(end),
          PW_EDGE_LIST("edges", pair, 2));
  for (int x = first; x < end; x++) {
    pw_about_pixel(listener, (PwPixel){x, y});
    sink->visit(sink, (PwPixel){x, y}, listener);
  }
  pw_about_no_pixel(listener);
}

void pw_fill_by_scanlines(const PwScreenVertex *polygon, int count,
                          PwScanEdge *edges, PwRect scissor, PwPixelSink *sink,
                          PwListener *listener) {
  int total = pw_edge_table(polygon, count, scissor, edges);
  PW_STEP(listener, pw_step_edge_table, PW_NAMED("corners", count),
          PW_VAR(total), PW_EDGE_LIST("edges", edges, total),
          PW_LIST("outline", pw_outline_of(polygon, count).points,
                  pw_min_int(count, PW_MOST_POINTS)));

  // The active edges are edges[0 .. active), and those from `next` on wait.
  int active = 0;
  int next = 0;
  for (int y = total > 0 ? edges[0].top : 0; active > 0 || next < total; y++) {
    while (next < total && edges[next].top == y)
      edges[active++] = edges[next++];
    sort_by_x(edges, active);
    PW_STEP(listener, pw_step_active_edges, PW_VAR(y),
            PW_NAMED("corners", count), PW_VAR(active),
            PW_EDGE_LIST("edges", edges, active),
            PW_LIST("outline", pw_outline_of(polygon, count).points,
                    pw_min_int(count, PW_MOST_POINTS)));

    for (int i = 0; i + 1 < active; i += 2)
      fill_span(&edges[i], y, scissor, sink, listener);

    int staying = 0;
    for (int i = 0; i < active; i++) {
      edges[i].numerator += edges[i].per_row;
      if (edges[i].bottom > y + 1)
        edges[staying++] = edges[i];
    }
    active = staying;
  }
}

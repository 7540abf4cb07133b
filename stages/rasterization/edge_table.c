// The edge table: every edge that crosses a row of samples, in order of its
// first row. An edge owns the row at its top end but not the one at its bottom,
// so a corner between two edges is counted once, and a level edge not at all.
#include "rasterization/edge_table.h"

#include <stdlib.h>

// The first row whose samples are at or below y.
static int first_row(int32_t y) {
  return (int)ceil((double)y / PW_SUBPIXELS - 0.5);
}

static int by_top(const void *a, const void *b) {
  const PwScanEdge *first = a;
  const PwScanEdge *second = b;
  return first->top != second->top ? first->top - second->top
                                   : first->corner - second->corner;
}

int pw_edge_table(const PwScreenVertex *polygon, int count, PwRect scissor,
                  PwScanEdge *edges) {
  int found = 0;
  for (int corner = 0; corner < count; corner++) {
    PwScreenVertex from = polygon[corner];
    PwScreenVertex to = polygon[(corner + 1) % count];
    PwScreenVertex upper = from.y < to.y ? from : to;
    PwScreenVertex lower = from.y < to.y ? to : from;
    int top = pw_max_int(first_row(upper.y), scissor.top);
    int bottom = pw_min_int(first_row(lower.y), scissor.bottom);
    int64_t dx = lower.x - upper.x;
    int64_t dy = lower.y - upper.y;
    PwSubpixel start = pw_centre_subpixel((PwPixel){0, top});
    if (top < bottom)
      edges[found++] =
          (PwScanEdge){corner,
                       top,
                       bottom,
                       (upper.x - start.x) * dy + (start.y - upper.y) * dx,
                       PW_SUBPIXELS * dx,
                       PW_SUBPIXELS * dy};
  }
  qsort(edges, (size_t)found, sizeof *edges, by_top);
  return found;
}

PwEdgeRows pw_edge_rows(const PwScanEdge *edges, int count) {
  PwEdgeRows report = {0};
  for (int i = 0; i < count && i < PW_EDGES_REPORTED; i++) {
    double denominator = (double)edges[i].denominator;
    report.rows[i].corner = (float)edges[i].corner;
    report.rows[i].top = (float)edges[i].top;
    report.rows[i].bottom = (float)edges[i].bottom;
    report.rows[i].x = (float)((double)edges[i].numerator / denominator + 0.5);
    report.rows[i].slope = (float)((double)edges[i].per_row / denominator);
  }
  return report;
}

// The edges of a polygon as the scan-line fill keeps them.
#ifndef PW_RASTERIZATION_EDGE_TABLE_H
#define PW_RASTERIZATION_EDGE_TABLE_H

#include "rasterization/rasterization.h"

// Where the edge crosses the current row is kept as a fraction, so that adding
// the slope row after row never drifts.
struct PwScanEdge {
  int corner;      // it runs from this one to the next
  int top, bottom; // it crosses the rows top <= y < bottom
  int64_t numerator, per_row, denominator; // of x - 0.5, in pixels
};

// The edges that cross a row of the scissor, each at its first such row, and
// sorted by that. Returns how many there are.
int pw_edge_table(const PwScreenVertex *polygon, int count, PwRect scissor,
                  PwScanEdge *edges);

// The first pixel whose centre is on the edge or to its right.
static inline int pw_first_pixel(const PwScanEdge *edge) {
  return (int)(edge->numerator / edge->denominator +
               (edge->numerator % edge->denominator > 0));
}

// The first few edges, as a step reports them.
enum { PW_EDGES_REPORTED = 16 };
typedef struct {
  struct {
    float corner, top, bottom, x, slope;
  } rows[PW_EDGES_REPORTED];
} PwEdgeRows;

PwEdgeRows pw_edge_rows(const PwScanEdge *edges, int count);

#define PW_EDGE_LIST(name, edges, count)                                       \
  PW_LIST(name, pw_edge_rows(edges, count).rows,                               \
          pw_min_int(count, PW_EDGES_REPORTED))

#endif

// One band of rows while it is being drawn: first what is nearest at each sample, and only then
// its colour.
#ifndef APP_PIPELINE_FAST_LANES_BAND_H
#define APP_PIPELINE_FAST_LANES_BAND_H

#include "pipeline/fast/bins.h"
#include "pipeline/fast/kernels.h"
#include "pipeline/fast/lanes/lanes.h"

enum { NOTHING_DRAWN = -1 };

// Each array has BAND_ROWS rows of `stride`, which leaves room for a vector past the last pixel.
typedef struct {
  const Frame *frame;
  PwRect area;
  size_t stride;
  float *depth;
  int32_t *nearest;  // a position in `drawn`
  float *weights[3]; // over w but not yet summing to 1; a line's or a point's are finished
  int32_t *overdraw; // NULL if it is not wanted
  const Binned **drawn;
  int32_t drawn_count;
  int left, right; // nothing is drawn outside these columns
  uint64_t fragments;
} Band;

static inline bool is_triangle(const Binned *item) {
  return item->corners.b != item->corners.c;
}

// Draws drawn[index], which is the next in order.
void TWIN(draw_binned)(Band *band, int32_t index);

// Writes out the band's samples, and colours them if the output has colours.
void TWIN(resolve_band)(const Band *band, const BandOutput *output);

PwRayCounts TWIN(trace_strip)(Frame *frame, int top);

#endif

// The code in lanes/ is compiled once for each instruction set. This is its way in.
#ifndef APP_PIPELINE_FAST_KERNELS_H
#define APP_PIPELINE_FAST_KERNELS_H

#include "pipeline/frame.h"

enum { STRIP_ROWS = 8 };

// Any array in the buffers may be NULL, but for `primitive`, `depth` and `color`.
typedef struct {
  uint32_t end_face; // it and later faces are left out
  const PwSampleBuffer *samples;
  const PwLightBuffer *light; // these two are NULL for no shading
  const PwColorBuffer *colors;
} BandOutput;

typedef struct {
  // Returns how many fragments there were.
  uint64_t (*draw_band)(const Frame *frame, int band, const BandOutput *output);
  PwRayCounts (*trace_strip)(Frame *frame, int top);
} Kernels;

extern const Kernels kernels_portable, kernels_avx2;

#endif

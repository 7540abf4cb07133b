#include "pixelwalk.h"

#include <stdint.h>
#include <stdlib.h>

enum { PW_SUBPIXELS = 256 };

typedef struct {
  int32_t x, y; // in 1/256 of a pixel
} PwScreenVertex;

// A covered pixel, and how much it has of each end.
typedef struct {
  PwPixel pixel;
  PwVec3 weights;
} PwCoverage;

// Takes covered pixels: sink->emit(sink, (PwCoverage){pixel, weights}).
typedef struct PwCoverageSink PwCoverageSink;
struct PwCoverageSink {
  void (*emit)(PwCoverageSink *self, PwCoverage coverage);
};

// The pixel that holds the vertex.
static inline PwPixel pw_pixel_of(PwScreenVertex vertex) {
  return (PwPixel){(int)floor((double)vertex.x / PW_SUBPIXELS),
                   (int)floor((double)vertex.y / PW_SUBPIXELS)};
}

void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink);

#include "pixelwalk.h"

#include <stdint.h>

enum { PW_SUBPIXELS = 256 };

typedef struct {
  int32_t x, y; // in 1/256 of a pixel
} PwScreenVertex;

// A covered pixel, and how much it has of each corner.
typedef struct {
  PwPixel pixel;
  PwVec3 weights;
} PwCoverage;

// Takes covered pixels: sink->emit(sink, (PwCoverage){pixel, weights}).
typedef struct PwCoverageSink PwCoverageSink;
struct PwCoverageSink {
  void (*emit)(PwCoverageSink *self, PwCoverage coverage);
};

static inline PwVec2 pw_in_pixels(PwScreenVertex vertex) {
  return (PwVec2){(float)vertex.x / PW_SUBPIXELS, (float)vertex.y / PW_SUBPIXELS};
}

void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor, PwCoverageSink *sink);

#include "pixelwalk.h"

// One texel for a filter to read, and how much it counts.
typedef struct {
  PwPixel texel;
  float weight;
} PwTap;

void pw_bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]);

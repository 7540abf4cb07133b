#include "pixelwalk.h"

#include <stdint.h>

enum { PW_SUBPIXELS = 256 };

typedef struct {
  int32_t x, y;    // in 1/256 of a pixel
  float depth;     // 0 at the near plane, 1 at the far plane
  float inverse_w; // 1 / w, for perspective-correct weights
} PwScreenVertex;

PwScreenVertex pw_to_screen(PwVec4 position_clip, PwSize image);

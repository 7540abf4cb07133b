#include "pixelwalk.h"

// A box in eye space. `near` and `far` are distances ahead of the eye.
typedef struct {
  float left, right, bottom, top, near, far;
} PwViewVolume;

PwMat4 pw_orthographic(PwViewVolume volume);

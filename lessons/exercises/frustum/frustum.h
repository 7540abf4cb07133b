#include "pixelwalk.h"

// A window on the near plane, in eye space. `near` and `far` are distances ahead of the eye.
typedef struct {
  float left, right, bottom, top, near, far;
} PwViewVolume;

PwMat4 pw_frustum(PwViewVolume volume);

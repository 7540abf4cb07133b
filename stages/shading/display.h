// The display: what happens to a finished colour on its way to the eye.
#ifndef PW_SHADING_DISPLAY_H
#define PW_SHADING_DISPLAY_H

#include "common/step.h"

typedef struct {
  int levels; // of each channel; 0 leaves colours as they are
} PwDisplayKit;

#endif

// Pixels that show more than one surface: at a smoothed edge, or through
// something transparent.
#ifndef PW_COMMON_BLEND_H
#define PW_COMMON_BLEND_H

#include "common/samples.h"

typedef struct {
  PwSample sample;
  // With anti-aliasing, how much of the pixel is this fragment's. Without, its
  // opacity.
  float share;
  PwVec2 at; // where in the pixel it was sampled, from 0 to 1
} PwBlendFragment;

// Pixel i has fragments first[i] .. first[i + 1]. One that has none shows just
// its entry in the sample buffer.
typedef struct {
  uint32_t *first; // NULL if nothing blends
  PwBlendFragment *fragments;
} PwBlendBuffer;

// A fragment once it has been coloured. Every field is a float, so that a step
// can report a list of them.
typedef struct {
  PwVec3 color;
  float share, depth;
  PwVec2 at;
  float primitive;
} PwLayer;

// The columns of such a list.
enum {
  PW_LAYER_SHARE = 3,
  PW_LAYER_DEPTH,
  PW_LAYER_X,
  PW_LAYER_Y,
  PW_LAYER_PRIMITIVE
};

#endif

// The pixels that show several surfaces: their fragments are lit and coloured one by one, and then
// mixed.
#ifndef APP_PIPELINE_BLEND_H
#define APP_PIPELINE_BLEND_H

#include "pipeline/frame.h"

typedef struct {
  size_t pixel;
  PwBlendFragment fragment;
} PlacedFragment;

typedef LIST_OF(PlacedFragment) PlacedFragments;

static inline float face_opacity(const Frame *frame, uint32_t face) {
  return 1 - frame->scene->materials[frame->clipped.faces[face].material].transparency;
}

// Makes frame->blend's lists, and frees these. A pixel's fragments keep their order.
void blend_collect(Frame *frame, PlacedFragments *lists, size_t list_count);
void blend_destroy(Blend *blend);

// The pixel's fragments are first..end.
typedef struct {
  uint32_t first, end;
} FragmentRange;

static inline FragmentRange blend_range(const Frame *frame, size_t pixel) {
  const uint32_t *first = frame->blend.lists.first;
  return first ? (FragmentRange){first[pixel], first[pixel + 1]} : (FragmentRange){0, 0};
}

// Each does nothing if no pixel blends, and is false if the crew was cancelled. The second follows
// the texturing of the pixels' own samples, and replaces their colours.
bool blend_shade(Frame *frame);
bool blend_texture(Frame *frame);

// The pixel's colour from its fragments'. It has no steps unless some of them reach it.
PwVec3 blend_pixel(const Frame *frame, PwPixel pixel, PwListener *listener);

// How much of the pixel is not background.
float blend_coverage(const Frame *frame, size_t pixel);

#endif

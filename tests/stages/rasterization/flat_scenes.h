// Scenes that are laid out in pixels, and seeded heaps of triangles.
#ifndef TESTS_STAGES_RASTERIZATION_FLAT_SCENES_H
#define TESTS_STAGES_RASTERIZATION_FLAT_SCENES_H

#include "support/frames.h"

#define SETTINGS(...) ((const char *const[]){__VA_ARGS__, NULL})

// Renders `objects`, the entries of a YAML list, unlit and on black. x and y are the image's own,
// with y down, and z runs from -4 (far) to 4 (near). Nothing is culled.
Frame *render_flat(PwSize size, const char *objects, const char *const *settings);

// Triangles and quads that pass through each other and the sides of the view, in perspective.
Frame *render_heap(uint64_t seed, int count, const char *const *settings);

static inline float grey_at(const Frame *frame, int x, int y) {
  return frame->colors.color[pw_pixel_index(frame->scene->size, (PwPixel){x, y})].x;
}

// The pixels at which two frames show different primitives.
size_t count_differences(const Frame *a, const Frame *b);

#endif

// Axis-aligned boxes in space, and rectangles of pixels.
#ifndef PW_COMMON_BOX_H
#define PW_COMMON_BOX_H

#include "common/vector.h"

typedef struct {
  PwVec3 low, high;
} PwBox;

// Pixel (0, 0) is the top left one; y runs down.
typedef struct {
  int x, y;
} PwPixel;

// The pixels with left <= x < right and top <= y < bottom.
typedef struct {
  int left, top, right, bottom;
} PwRect;

typedef struct {
  int width, height;
} PwSize;

static inline PwBox pw_box_empty(void) {
  return (PwBox){pw_grey(INFINITY), pw_grey(-INFINITY)};
}

static inline bool pw_box_is_empty(PwBox box) {
  return !(box.low.x <= box.high.x);
}

static inline PwBox pw_box_union(PwBox a, PwBox b) {
  return (PwBox){{pw_min(b.low.x, a.low.x), pw_min(b.low.y, a.low.y),
                  pw_min(b.low.z, a.low.z)},
                 {pw_max(b.high.x, a.high.x), pw_max(b.high.y, a.high.y),
                  pw_max(b.high.z, a.high.z)}};
}

static inline PwBox pw_box_with(PwBox box, PwVec3 point) {
  return pw_box_union(box, (PwBox){point, point});
}

static inline PwVec3 pw_box_centre(PwBox box) {
  return pw_add(pw_scale(box.low, 0.5F), pw_scale(box.high, 0.5F));
}

static inline PwVec3 pw_box_size(PwBox box) {
  return pw_sub(box.high, box.low);
}

// Bits 0, 1 and 2 of `corner` choose the high side in x, y and z.
static inline PwVec3 pw_box_corner(PwBox box, int corner) {
  return (PwVec3){corner & 1 ? box.high.x : box.low.x,
                  corner & 2 ? box.high.y : box.low.y,
                  corner & 4 ? box.high.z : box.low.z};
}

static inline int pw_min_int(int a, int b) {
  return a < b ? a : b;
}

static inline int pw_max_int(int a, int b) {
  return a > b ? a : b;
}

static inline bool pw_same_pixel(PwPixel a, PwPixel b) {
  return a.x == b.x && a.y == b.y;
}

static inline PwRect pw_whole_image(PwSize size) {
  return (PwRect){0, 0, size.width, size.height};
}

static inline PwRect pw_rect_of_pixel(PwPixel pixel) {
  return (PwRect){pixel.x, pixel.y, pixel.x + 1, pixel.y + 1};
}

static inline bool pw_rect_is_empty(PwRect rect) {
  return rect.left >= rect.right || rect.top >= rect.bottom;
}

static inline bool pw_rect_contains(PwRect rect, PwPixel pixel) {
  return pixel.x >= rect.left && pixel.x < rect.right && pixel.y >= rect.top &&
         pixel.y < rect.bottom;
}

static inline PwRect pw_rect_overlap(PwRect a, PwRect b) {
  return (PwRect){pw_max_int(a.left, b.left), pw_max_int(a.top, b.top),
                  pw_min_int(a.right, b.right), pw_min_int(a.bottom, b.bottom)};
}

static inline PwRect pw_rect_union(PwRect a, PwRect b) {
  if (pw_rect_is_empty(a) || pw_rect_is_empty(b))
    return pw_rect_is_empty(a) ? b : a;
  return (PwRect){pw_min_int(a.left, b.left), pw_min_int(a.top, b.top),
                  pw_max_int(a.right, b.right), pw_max_int(a.bottom, b.bottom)};
}

#endif

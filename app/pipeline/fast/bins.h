// The clipped faces as triangles, sorted into the bands of rows that they touch. A band is a tile
// as wide as the image: one thread draws it whole, in the faces' order.
#ifndef APP_PIPELINE_FAST_BINS_H
#define APP_PIPELINE_FAST_BINS_H

#include "pipeline/frame.h"

enum { BAND_ROWS = 8 };

// A triangle of a face; or a line or a point, whose last two corners are the same.
typedef struct {
  uint32_t face;
  uint32_t vertices[3];
  PwCorners corners;
} Binned;

// A run of faces that one thread sorted. Band b has order[starts[b] .. starts[b + 1]).
typedef struct {
  Binned *items;
  uint32_t *order, *starts;
} BinBatch;

struct Bins {
  BinBatch *batches;
  size_t count;
};

// Also fills in face_bounds, unless only the picture is wanted. False if it was cancelled.
bool bin_faces(Frame *frame);
void bins_destroy(Bins *bins);

static inline int band_count(PwSize size) {
  return (size.height + BAND_ROWS - 1) / BAND_ROWS;
}

// pw_to_screen. A vertex that is not ahead of the eye gets a negative inverse_w.
static inline PwScreenVertex on_screen(PwVec4 p, PwSize image) {
  const float limit = 1 << 24;
  PwVec3 ndc = pw_divide_by_w(p);
  return (PwScreenVertex){
      (int32_t)lrintf(pw_clamp((1 + ndc.x) / 2 * (float)image.width * PW_SUBPIXELS, -limit, limit)),
      (int32_t)lrintf(
          pw_clamp((1 - ndc.y) / 2 * (float)image.height * PW_SUBPIXELS, -limit, limit)),
      (1 + ndc.z) / 2, p.w > 0 ? 1 / p.w : -1};
}

static inline PwScreenVertex screen_vertex(const Frame *frame, uint32_t number) {
  uint32_t shared = frame->clipped.vertex_count;
  return number < shared ? frame->screen[number]
                         : on_screen(frame->clipped.cut_vertices[number - shared].position_clip,
                                     frame->scene->size);
}

// The pixels whose centres lie between the corners. Shifting rounds down.
static inline PwRect samples_between(PwScreenVertex a, PwScreenVertex b, PwScreenVertex c) {
  _Static_assert(PW_SUBPIXELS == 256, "a pixel is a shift of 8");
  return (PwRect){(pw_min_int(a.x, pw_min_int(b.x, c.x)) + 127) >> 8,
                  (pw_min_int(a.y, pw_min_int(b.y, c.y)) + 127) >> 8,
                  (pw_max_int(a.x, pw_max_int(b.x, c.x)) + 128) >> 8,
                  (pw_max_int(a.y, pw_max_int(b.y, c.y)) + 128) >> 8};
}

#endif

// Rasterization: finds the pixels that each face covers and keeps the nearest.
//
// In:  clipped geometry.
// Out: for each pixel the nearest face, its depth, and the weights with which
//      to mix three of its corners.
//
// Pixel (0, 0) is top left, y runs down and a pixel is sampled at its centre,
// +0.5. Vertices snap to 1/256 of a pixel, which makes coverage exact: faces
// that share an edge leave no gap and cover no sample twice. A polygon without
// area covers nothing.
#ifndef PW_RASTERIZATION_RASTERIZATION_H
#define PW_RASTERIZATION_RASTERIZATION_H

#include "common/samples.h"
#include "common/step.h"

enum { PW_SUBPIXELS = 256 };

typedef struct {
  int32_t x, y;    // in 1/256 of a pixel
  float depth;     // 0 at the near plane, 1 at the far plane
  float inverse_w; // 1 / w, for perspective-correct weights
} PwScreenVertex;

// --- Coverage ---

// A covered pixel, and how much of each corner it has, measured on the screen.
typedef struct {
  PwPixel pixel;
  PwVec3 weights;
} PwCoverage;

// Takes covered pixels. Put it first in a larger struct to give `emit` data.
typedef struct PwCoverageSink PwCoverageSink;
struct PwCoverageSink {
  void (*emit)(PwCoverageSink *self, PwCoverage coverage, PwListener *listener);
};

// The divide by w and the viewport. w must be positive.
PwScreenVertex pw_to_screen(PwVec4 position_clip, PwSize image,
                            PwListener *listener);

static inline PwVec2 pw_in_pixels(PwScreenVertex vertex) {
  return (PwVec2){(float)vertex.x / PW_SUBPIXELS,
                  (float)vertex.y / PW_SUBPIXELS};
}

// The pixel that holds the vertex.
static inline PwPixel pw_pixel_of(PwScreenVertex vertex) {
  PwVec2 position = pw_in_pixels(vertex);
  return (PwPixel){(int)floorf(position.x), (int)floorf(position.y)};
}

// The next three emit only pixels inside `scissor`.
void pw_draw_point(PwScreenVertex point, PwRect scissor, PwCoverageSink *sink,
                   PwListener *listener);

// From the pixel of one end to the pixel of the other, both included. Swapping
// the ends changes nothing: a tie stays with the end that is earlier along the
// line's longer axis.
void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor,
                  PwCoverageSink *sink, PwListener *listener);

// Either winding. A sample exactly on an edge belongs to the triangle only if
// that is a top edge or a left edge.
void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor,
                      PwCoverageSink *sink, PwListener *listener);

// Splits a polygon of either winding into count - 2 triangles, which for a
// convex one are the fan from corner 0. `ring` is room for `count` numbers.
// Edges may touch, or cross by a hair, as clipping and snapping leave them. A
// polygon that truly crosses itself still gets count - 2, but they may overlap.
void pw_clip_ears(const PwVec2 *polygon, int count, uint16_t *ring,
                  PwCorners *triangles, PwListener *listener);

// --- Fragments ---

// Turns screen weights into weights on the surface itself. Both sum to 1.
PwVec3 pw_perspective_weights(PwVec3 screen_weights, PwVec3 inverse_w,
                              PwListener *listener);

// True when the new fragment is nearer. A tie keeps the old one.
bool pw_depth_test(float depth, float stored, PwListener *listener);

typedef struct {
  PwPixel pixel;
  PwSample sample;
} PwFragment;

// Takes fragments, and says whether it kept each.
typedef struct PwFragmentSink PwFragmentSink;
struct PwFragmentSink {
  bool (*accept)(PwFragmentSink *self, const PwFragment *fragment,
                 PwListener *listener);
};

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwScreenVertex (*to_screen)(PwVec4 position_clip, PwSize image,
                              PwListener *listener);
  void (*draw_line)(const PwScreenVertex ends[2], PwRect scissor,
                    PwCoverageSink *sink, PwListener *listener);
  void (*fill_triangle)(const PwScreenVertex triangle[3], PwRect scissor,
                        PwCoverageSink *sink, PwListener *listener);
  PwVec3 (*weights)(PwVec3 screen_weights, PwVec3 inverse_w,
                    PwListener *listener);
  bool (*depth_test)(float depth, float stored, PwListener *listener);
} PwRasterizationKit;

extern const PwRasterizationKit pw_rasterization_kit;

// The sink that keeps the nearest fragment of each pixel in `samples`.
typedef struct {
  PwFragmentSink sink;
  const PwRasterizationKit *kit;
  PwSampleBuffer *samples;
} PwDepthBuffer;

PwDepthBuffer pw_depth_buffer(const PwRasterizationKit *kit,
                              PwSampleBuffer *samples);

// --- The stage ---

// Room to rasterize any one face. Each thread needs its own.
typedef struct {
  const PwRasterizationKit *kit;
  PwSize image;
  PwScreenVertex *vertices;
  PwVec2 *outline;
  uint16_t *ring;
  PwCorners *triangles;
} PwRasterizer;

// False when memory runs out.
bool pw_rasterizer_create(PwRasterizer *rasterizer,
                          const PwRasterizationKit *kit, PwSize image,
                          int most_corners);
void pw_rasterizer_destroy(PwRasterizer *rasterizer);

// A rectangle that holds every pixel the face can cover.
PwRect pw_face_bounds(const PwRasterizationKit *kit, PwSize image,
                      const PwGeometry *geometry, uint32_t face);

void pw_rasterize_face(PwRasterizer *rasterizer, const PwGeometry *geometry,
                       uint32_t face, PwRect scissor, PwFragmentSink *sink,
                       PwListener *listener);

#endif

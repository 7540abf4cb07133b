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

// A point of the screen, in 1/256 of a pixel.
typedef struct {
  int32_t x, y;
} PwSubpixel;

static inline PwSubpixel pw_centre_subpixel(PwPixel pixel) {
  return (PwSubpixel){pixel.x * PW_SUBPIXELS + PW_SUBPIXELS / 2,
                      pixel.y * PW_SUBPIXELS + PW_SUBPIXELS / 2};
}

// The first few corners of a polygon, in pixels.
enum { PW_MOST_POINTS = 24 };
typedef struct {
  PwVec2 points[PW_MOST_POINTS];
  int count;
} PwScreenOutline;

PwScreenOutline pw_outline_of(const PwScreenVertex *vertices, int count);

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

// The same for pixels that are only partly covered, and for bare pixels.
typedef struct PwPartialSink PwPartialSink;
struct PwPartialSink {
  void (*emit)(PwPartialSink *self, PwCoverage coverage, float cover,
               PwListener *listener);
};
typedef struct PwPixelSink PwPixelSink;
struct PwPixelSink {
  void (*visit)(PwPixelSink *self, PwPixel pixel, PwListener *listener);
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

// Everything from here on emits only pixels inside `scissor`.
void pw_draw_point(PwScreenVertex point, PwRect scissor, PwCoverageSink *sink,
                   PwListener *listener);

// From the pixel of one end to the pixel of the other, both included. Swapping
// the ends changes nothing: a tie stays with the end that is earlier along the
// line's longer axis.
void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor,
                  PwCoverageSink *sink, PwListener *listener);

// The same pixels, except that a tie goes to the higher coordinate.
void pw_dda(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink,
            PwListener *listener);

// From one true end to the other. The covers add up to the line's length along
// its longer axis.
void pw_wu(const PwScreenVertex ends[2], PwRect scissor, PwPartialSink *sink,
           PwListener *listener);

// Either winding. A sample exactly on an edge belongs to the triangle only if
// that is a top edge or a left edge.
void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor,
                      PwCoverageSink *sink, PwListener *listener);

// The very same pixels, for any polygon that does not cross itself. `edges` is
// room for `count`.
typedef struct PwScanEdge PwScanEdge;
void pw_fill_by_scanlines(const PwScreenVertex *polygon, int count,
                          PwScanEdge *edges, PwRect scissor, PwPixelSink *sink,
                          PwListener *listener);
// The above for a triangle, with the very same weights too.
void pw_scan_triangle(const PwScreenVertex triangle[3], PwRect scissor,
                      PwCoverageSink *sink, PwListener *listener);

// Positive for a front, in square subpixels.
int64_t pw_twice_area(const PwScreenVertex triangle[3]);
// A bit for each edge that the point is outside of, by the top-left rule.
unsigned pw_edges_outside(const PwScreenVertex triangle[3], PwSubpixel point);
// The triangle must have an area.
PwVec3 pw_screen_weights(const PwScreenVertex triangle[3], PwSubpixel point);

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

static inline PwVec3 pw_inverse_w(const PwScreenVertex corners[3]) {
  return (PwVec3){corners[0].inverse_w, corners[1].inverse_w,
                  corners[2].inverse_w};
}

// Depth has been divided by w already, so the screen weights suit it.
static inline float pw_depth_of(const PwScreenVertex corners[3],
                                PwVec3 screen_weights) {
  float depth = corners[0].depth +
                screen_weights.y * (corners[1].depth - corners[0].depth) +
                screen_weights.z * (corners[2].depth - corners[0].depth);
  return pw_max(0, depth); // it can round past the near plane
}

// To the nearest of 2^bits evenly spaced depths from 0 to 1.
float pw_round_depth(float depth, int bits, PwListener *listener);

// True when the new fragment is nearer. A tie keeps the old one.
bool pw_depth_test(float depth, float stored, PwListener *listener);

typedef struct {
  PwPixel pixel;
  PwSample sample;
  float cover; // of the pixel; less than 1 only on a smooth line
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
  // If set, it takes the place of draw_line.
  void (*draw_smooth_line)(const PwScreenVertex ends[2], PwRect scissor,
                           PwPartialSink *sink, PwListener *listener);
  bool fills_polygons; // whole, by scan lines, unless they cross themselves
  int depth_bits;      // 0 keeps depths as floats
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

// Tests a fragment that may be seen through against the nearest opaque surface.
// `samples` keeps the nearest fragment of either kind.
bool pw_keep_veil(const PwRasterizationKit *kit, PwSampleBuffer *samples,
                  const PwFragment *fragment, float opaque_depth,
                  PwListener *listener);

// --- The stage ---

// Room to rasterize any one face. Each thread needs its own.
typedef struct {
  const PwRasterizationKit *kit;
  PwSize image;
  PwScreenVertex *vertices;
  PwVec2 *outline;
  uint16_t *ring;
  PwCorners *triangles;
  PwScanEdge *edges;
} PwRasterizer;

// False when memory runs out.
bool pw_rasterizer_create(PwRasterizer *rasterizer,
                          const PwRasterizationKit *kit, PwSize image,
                          int most_corners);
void pw_rasterizer_destroy(PwRasterizer *rasterizer);

// A rectangle that holds every pixel the face can cover.
PwRect pw_face_bounds(const PwRasterizationKit *kit, PwSize image,
                      const PwGeometry *geometry, uint32_t face);

typedef void PwDrawFace(PwRasterizer *rasterizer, const PwGeometry *geometry,
                        uint32_t face, PwRect scissor, PwFragmentSink *sink,
                        PwListener *listener);

// The whole face; only its edges; and, for a polygon, fragments of no primitive
// that lie just behind those edges.
PwDrawFace pw_rasterize_face, pw_outline_face, pw_fill_behind_outline;

#endif

// Anti-aliasing. A pixel is taken as a square, and each surface gets a share of
// it in place of all or nothing.
//
// In:  the polygons that may touch one pixel.
// Out: fragments with shares. The pixel's colour will be the sum of share ×
//      colour, with the background making up the rest.
#ifndef PW_RASTERIZATION_ANTIALIAS_H
#define PW_RASTERIZATION_ANTIALIAS_H

#include "common/blend.h"
#include "rasterization/polygons.h"

// --- Where to sample ---

typedef enum {
  PW_SAMPLE_REGULAR,
  PW_SAMPLE_JITTERED,
  PW_SAMPLE_POISSON
} PwSampling;

enum { PW_MOST_SAMPLES = 256 };

typedef struct {
  PwSampling kind;
  int count, side; // a grid has side × side samples
  // A Poisson pattern repeats every `tile` pixels, and no two of its samples
  // are closer than `spacing` of a pixel.
  int tile;
  float spacing;
  PwSubpixel *offsets;
} PwSamplePattern;

// `count` must be a square unless the kind is Poisson. False when memory runs
// out.
bool pw_sampling_create(PwSamplePattern *pattern, PwSampling kind, int count);
void pw_sampling_destroy(PwSamplePattern *pattern);
// From the pixel's top left corner.
PwSubpixel pw_sample_offset(const PwSamplePattern *pattern, PwPixel pixel,
                            int sample);
// For pw_sampling_create.
bool pw_throw_darts(PwSamplePattern *pattern);

static inline PwVec2 pw_offset_in_pixel(PwSubpixel offset) {
  return (PwVec2){(float)offset.x / PW_SUBPIXELS,
                  (float)offset.y / PW_SUBPIXELS};
}

static inline PwSubpixel pw_subpixel_at(PwPixel pixel, PwSubpixel offset) {
  return (PwSubpixel){pixel.x * PW_SUBPIXELS + offset.x,
                      pixel.y * PW_SUBPIXELS + offset.y};
}

// --- One pixel ---

// What one polygon has inside the pixel. Places run from 0 to 1 across it.
typedef struct {
  uint32_t polygon;
  int32_t primitive;
  PwScreenOutline outline;
  PwVec2 centroid;
  float area, opacity;
  float depth; // at the centroid
  float share; // for the method to fill in
} PwPart;

// Fill in the first five, and zero the rest. Each thread needs its own.
typedef struct {
  const PwPolygons *set;
  const PwGeometry *geometry;
  const PwMaterial *materials;
  const PwSamplePattern *pattern;
  bool in_order; // the polygons come back to front, so depths are not needed

  PwPixel pixel;
  PwPart *parts; // front to back
  PwBlendFragment *fragments;
  int part_count, fragment_count;
  size_t part_room, fragment_room;
  bool out_of_memory;
} PwPixelWork;

// Each gives every part its share. Only the first makes fragments of its own:
// one for each sample. The A-buffer and the masks take everything as opaque.
typedef void PwAntialias(PwPixelWork *work, PwListener *listener);
PwAntialias pw_supersample, pw_multisample, pw_a_buffer, pw_share_by_area,
    pw_share_by_mask, pw_share_by_hybrid;

// Runs a method, and leaves the pixel's fragments in `work`. Returns the
// surface with the largest share; its `cover` is the sum of all the shares.
PwFragment pw_antialias_pixel(PwPixelWork *work, PwAntialias *method,
                              PwPixel pixel, PwPolygonList candidates,
                              PwListener *listener);
// Stores that as the pixel's entry.
bool pw_keep_pixel(PwSampleBuffer *samples, const PwFragment *fragment,
                   PwListener *listener);
void pw_pixel_work_destroy(PwPixelWork *work);

// For the methods.
void pw_gather_parts(PwPixelWork *work, PwPolygonList candidates,
                     PwListener *listener);
void pw_add_fragment(PwPixelWork *work, const PwPart *part, PwSubpixel offset,
                     float share);

// What one sample sees, front to back. Start with {offset, 1}.
typedef struct {
  PwSubpixel offset;
  float clear; // how much of it the surfaces so far have let through
  PwPart
      *part; // the latest of them, with its depth and its share of the sample
  float depth, share;
} PwSight;

// Moves on to the next surface. False when there is none, or nothing gets
// there.
bool pw_look_farther(PwPixelWork *work, PwSight *sight);

// Bit 4 × row + column is set if the part covers that cell's centre.
uint32_t pw_mask_of(const PwPixelWork *work, const PwPart *part);

static inline int pw_count_bits(uint32_t bits) {
  int count = 0;
  for (; bits != 0; bits &= bits - 1)
    count++;
  return count;
}

// --- Once the fragments have colours ---

PwVec3 pw_box_filter(const PwLayer *layers, int count, PwVec3 background,
                     PwListener *listener);

// `layers` are the samples of the pixel and its eight neighbours, placed from
// its own top left corner.
PwVec3 pw_bartlett_filter(const PwSamplePattern *pattern, PwSize image,
                          PwPixel pixel, const PwLayer *layers, int count,
                          PwVec3 background, PwListener *listener);
float pw_bartlett_weight(PwVec2 at);

#endif

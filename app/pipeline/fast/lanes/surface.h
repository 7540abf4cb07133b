// Lighting and texturing for a vector of surface points, found by either renderer.
#ifndef APP_PIPELINE_FAST_LANES_SURFACE_H
#define APP_PIPELINE_FAST_LANES_SURFACE_H

#include "pipeline/fast/lanes/lanes.h"
#include "pipeline/frame.h"

typedef struct {
  Floats u, v;
  Floats u_per_x, v_per_x, u_per_y, v_per_y;
} Footprints;

// Put it first in a larger struct to give `blocked` data.
typedef struct ShadowTests ShadowTests;
struct ShadowTests {
  Mask (*blocked)(ShadowTests *self, Mask lanes, const Vec3s *to_light, Floats distance);
};

typedef struct {
  Mask lanes;   // those that have a surface
  Mask unusual; // those that only the readable code can do; any step may add to them
  Ints material;
  Vec3s position, normal, to_eye, vertex_color;
  Footprints footprint;
} Surfaces;

// PwShaded and PwTextured, less what Surfaces has.
typedef struct {
  Vec3s ambient, diffuse, specular, texel, color;
  Floats mip;
} Colors;

// `shadows` may be NULL. Lanes with no surface are left with any values.
void TWIN(color_surfaces)(const Frame *frame, Surfaces *surfaces, ShadowTests *shadows,
                          Colors *colors);

// Gives `texel` and `mip`, for lanes of one material.
void TWIN(filter_texture)(PwFilter *filter, const PwMaterial *material, Surfaces *surfaces,
                          Mask lanes, Colors *colors);

// Some lanes, into the pixels from `index` on. Those with no surface get the background.
typedef struct {
  size_t index;
  int first, count;
} LaneRun;

void TWIN(store_colors)(const Frame *frame, const Surfaces *surfaces, const Colors *colors,
                        const PwLightBuffer *light, const PwColorBuffer *buffer, LaneRun run);
// `count` pixels with no surface.
void TWIN(store_background)(const Frame *frame, const PwLightBuffer *light,
                            const PwColorBuffer *buffer, size_t index, size_t count);

#endif

// The buffers that hold one entry for each pixel, an array for each attribute.
// Row 0 is at the top.
#ifndef PW_COMMON_SAMPLES_H
#define PW_COMMON_SAMPLES_H

#include "common/box.h"
#include "common/geometry.h"

// What rasterization found at one pixel.
typedef struct {
  int32_t primitive; // PW_NO_PRIMITIVE where nothing was drawn
  uint32_t face;     // in the clipped geometry
  PwCorners corners; // which triangle of that face
  float depth;       // 0 at the near plane, 1 at the far plane and where empty
  PwVec3 weights;    // of the three corners, perspective-correct
  int32_t overdraw;  // how many fragments arrived, kept or not
} PwSample;

// Rasterization's output. It may cover just part of the image, such as a tile.
typedef struct {
  PwRect area;
  int32_t *primitive;
  uint32_t *face;
  PwCorners *corners;
  float *depth;
  PwVec3 *weights;
  int32_t *overdraw;
} PwSampleBuffer;

// Shading's output. Zero where the pixel is empty.
typedef struct {
  PwVec3 *normal_eye, *ambient, *diffuse, *specular;
} PwLightBuffer;

// Texturing's output. `color` is linear, and the background where empty.
typedef struct {
  PwVec2 *uv;
  float *mip;
  PwVec3 *texel, *color;
} PwColorBuffer;

// One entry of each of the last two.
typedef struct {
  PwVec3 normal_eye;
  PwLighting light;
} PwShaded;

typedef struct {
  PwVec2 uv;
  float mip;
  PwVec3 texel, color;
} PwTextured;

// Each create returns false when memory runs out. Samples start out empty.
bool pw_samples_create(PwSampleBuffer *samples, PwRect area);
void pw_samples_destroy(PwSampleBuffer *samples);
void pw_samples_clear(PwSampleBuffer *samples, PwRect rect);
PwSample pw_sample_at(const PwSampleBuffer *samples, size_t index);
void pw_sample_store(PwSampleBuffer *samples, size_t index, PwSample sample);

bool pw_light_buffer_create(PwLightBuffer *buffer, size_t count);
void pw_light_buffer_destroy(PwLightBuffer *buffer);
PwShaded pw_shaded_at(const PwLightBuffer *buffer, size_t index);
void pw_shaded_store(const PwLightBuffer *buffer, size_t index,
                     PwShaded shaded);

bool pw_color_buffer_create(PwColorBuffer *buffer, size_t count);
void pw_color_buffer_destroy(PwColorBuffer *buffer);
void pw_textured_store(const PwColorBuffer *buffer, size_t index,
                       PwTextured textured);

static inline size_t pw_pixel_count(PwSize size) {
  return (size_t)size.width * (size_t)size.height;
}

static inline size_t pw_pixel_index(PwSize size, PwPixel pixel) {
  return (size_t)pixel.y * (size_t)size.width + (size_t)pixel.x;
}

static inline PwPixel pw_pixel_at(PwSize size, size_t index) {
  return (PwPixel){(int)(index % (size_t)size.width),
                   (int)(index / (size_t)size.width)};
}

static inline size_t pw_sample_index(const PwSampleBuffer *samples,
                                     PwPixel pixel) {
  PwRect area = samples->area;
  return (size_t)(pixel.y - area.top) * (size_t)(area.right - area.left) +
         (size_t)(pixel.x - area.left);
}

#endif

// Texturing: looks up each visible point in its texture and makes its colour.
//
// In:  the rasterizer's samples, their geometry, and shading's three terms.
// Out: colour = texel × vertex colour × (ambient + diffuse) + specular, in
//      linear RGB. Without a texture the texel is white.
//
// uv (0, 0) is the image's bottom left corner and (1, 1) its top right. Texel
// (i, j) has its centre at ((i + 0.5) / width, (j + 0.5) / height).
#ifndef PW_TEXTURING_TEXTURING_H
#define PW_TEXTURING_TEXTURING_H

#include "common/samples.h"
#include "common/scene.h"
#include "common/surface.h"

// --- Encoding ---

// Between sRGB's stored values and linear light, both from 0 to 1.
float pw_srgb_decode(float encoded);
float pw_srgb_encode(float linear);

// Clamps to 0..1, encodes and rounds. NaN becomes 0.
uint8_t pw_encode_byte(float linear, PwEncoding encoding);

// --- Making textures. These return false when memory runs out. ---

bool pw_image_create(PwImage *image, int width, int height);

// `squares` squares a side, with `first` in the bottom left one.
bool pw_checker_create(PwImage *image, int squares, PwVec3 first,
                       PwVec3 second);

// Takes over the image, even on failure, and adds its mip levels. Each is half
// the size of the last, rounded down.
bool pw_texture_create(PwTexture *texture, PwImage image);
void pw_texture_destroy(PwTexture *texture);

// (width + 1) × (height + 1) sums, row by row: entry (x, y) is that of the
// texels left of column x and below row y. The caller frees it. NULL when
// memory runs out.
PwColorSum *pw_summed_area_create(const PwImage *image);

// --- Looking up ---

// Brings any texel index into 0 .. size - 1.
int pw_wrap(int index, int size, PwWrap wrap);

// OpenGL's level of detail: log2 of the longer side of the footprint, measured
// in texels of `size`. It is not clamped, and negative when magnifying.
float pw_mip_level(const PwFootprint *footprint, PwSize size,
                   PwListener *listener);

// The texel that uv falls in, not yet wrapped.
PwPixel pw_nearest_texel(PwVec2 uv, PwSize size);

typedef struct {
  PwPixel texel; // not yet wrapped
  float weight;
} PwTap;

// The four texels whose centres surround uv: the lower row first, left to
// right.
void pw_bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]);

// A point's colour from its texel, its vertex colour and its light.
PwVec3 pw_combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light);

typedef struct PwTexturingKit PwTexturingKit;

typedef struct {
  const PwTexturingKit *kit;
  const PwTexture *texture;
  PwWrapping wrap;
} PwSampler;

// One texel, wrapped. `weight` is what the filter will give it, for the report.
PwVec3 pw_texel(const PwSampler *sampler, int level, PwPixel index,
                float weight, PwListener *listener);

// The texel index below a coordinate, safe for any float.
static inline int pw_texel_floor(float texels) {
  return (int)floorf(pw_clamp(texels, -1e9F, 1e9F));
}

// Blends four texels of one level. `share` is the level's own weight.
PwVec3 pw_bilinear_in_level(const PwSampler *sampler, int level, PwVec2 uv,
                            float share, PwListener *listener);

// The filters. Only trilinear and EWA use more than level 0.
PwVec3 pw_nearest(const PwSampler *sampler, const PwFootprint *footprint,
                  PwListener *listener);
PwVec3 pw_bilinear(const PwSampler *sampler, const PwFootprint *footprint,
                   PwListener *listener);
PwVec3 pw_trilinear(const PwSampler *sampler, const PwFootprint *footprint,
                    PwListener *listener);

// The texture must have its summed_area.
PwVec3 pw_summed_area(const PwSampler *sampler, const PwFootprint *footprint,
                      PwListener *listener);
PwVec3 pw_ewa(const PwSampler *sampler, const PwFootprint *footprint,
              PwListener *listener);

// The offsets (u, v) with a u² + b u v + c v² < f.
typedef struct {
  double a, b, c, f;
} PwEllipse;

// What a circle of one pixel's radius becomes, in texels of `size`.
PwEllipse pw_footprint_ellipse(const PwFootprint *footprint, PwSize size);
// Its longest radius, and then its shortest.
PwVec2 pw_ellipse_radii(PwEllipse ellipse);

typedef PwVec3 PwFilter(const PwSampler *sampler, const PwFootprint *footprint,
                        PwListener *listener);

// The functions that the stage calls, so that any one can be replaced.
struct PwTexturingKit {
  bool affine; // uv is blended across the screen, without regard to depth
  int (*wrap)(int index, int size, PwWrap wrap);
  float (*mip_level)(const PwFootprint *footprint, PwSize size,
                     PwListener *listener);
  PwFilter *filter;
  PwPixel (*nearest_texel)(PwVec2 uv, PwSize size);
  void (*bilinear_taps)(PwVec2 uv, PwSize size, PwTap taps[4]);
  PwVec3 (*combine)(PwVec3 texel, PwVec3 vertex_color, PwLighting light);
};

extern const PwTexturingKit pw_texturing_kit;

// --- The stage ---

// How a point's weights in its triangle change for a step of one pixel.
typedef struct {
  PwVec3 per_x, per_y;
} PwWeightRates;

// Zero for a line, a point or a triangle seen edge on.
PwWeightRates pw_weight_rates(const PwVertex corners[3], PwVec3 weights,
                              PwSize image);

// A sample's uv and its exact derivatives across the screen.
PwFootprint pw_sample_footprint(const PwVertex corners[3], PwVec3 weights,
                                PwSize image, PwListener *listener);
// The same without perspective correction, though `weights` have it.
PwFootprint pw_affine_footprint(const PwVertex corners[3], PwVec3 weights,
                                PwSize image, PwListener *listener);

// Puts the texel and the light together. `texel` is NULL if there is none.
PwVec3 pw_color_point(const PwTexturingKit *kit, const PwVec3 *texel,
                      PwVec3 vertex_color, PwLighting light,
                      PwListener *listener);

// Colours a point whose footprint is known, however it was found.
PwTextured pw_texture_point(const PwTexturingKit *kit,
                            const PwMaterial *material,
                            const PwFootprint *footprint, PwVec3 vertex_color,
                            PwLighting light, PwListener *listener);

// The sample must not be empty, and `materials` are the scene's. `image` is the
// size, in samples, that footprints are measured in.
PwTextured pw_texture_sample(const PwTexturingKit *kit,
                             const PwMaterial *materials, PwSize image,
                             const PwGeometry *geometry, const PwSample *sample,
                             PwLighting light, PwListener *listener);

#endif

// Shading: how much light leaves each visible point towards the eye.
//
// In:  the rasterizer's samples and the clipped geometry that they refer to.
// Out: for each sample its normal and three terms, which texturing combines:
//
//   ambient  = scene ambient × material ambient
//   diffuse  = Σ light × material diffuse × max(N·L, 0)
//   specular = Σ light × material specular × lobe^shininess, where N·L > 0
//
// Everything is in eye space and linear RGB, and nothing is clamped. A light's
// colour is first scaled by its cone, falloff and shadows, if any. A back face
// has its normal reversed. A line or point without a normal is unlit: its
// diffuse term is the material's diffuse colour.
#ifndef PW_SHADING_SHADING_H
#define PW_SHADING_SHADING_H

#include "common/samples.h"
#include "common/scene.h"
#include "common/surface.h"

// --- Reflection. Directions are unit length and point off the surface. ---

float pw_lambert(PwVec3 normal, PwVec3 to_light, PwListener *listener);

// Each is 0 when the light is not above the surface.
float pw_phong_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener);
float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener);

float pw_phong_1973_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                         float shininess, PwListener *listener);

typedef float PwLobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                     float shininess, PwListener *listener);

// How bright a colour looks: its luminance.
static inline float pw_intensity(PwVec3 color) {
  return pw_dot(color, (PwVec3){0.2126F, 0.7152F, 0.0722F});
}

// --- Phong's materials. Each list of names ends with NULL. ---

typedef struct {
  float specular, shininess; // his W and n
} PwFinish;

extern const char *const pw_finish_names[], *const pw_pigment_names[];
PwFinish pw_finish(int finish);
PwVec3 pw_pigment(int pigment); // his Cp

// --- Cook and Torrance. `n_h` is N·H, and so on. ---

typedef struct {
  float roughness; // above 0
  PwVec3 f0;       // each below 1
} PwFacets;

// The highlight is f × amount. All are 0 if light or eye is below the surface.
typedef struct {
  float d, g;
  PwVec3 f;
  float amount;
} PwFacetTerms;

PwFacets pw_facets_of(const PwMaterial *material);
float pw_facet_distribution(float n_h, float roughness, PwListener *listener);
float pw_facet_geometry(float n_h, float n_v, float n_l, float v_h,
                        PwListener *listener);
PwVec3 pw_fresnel(float v_h, PwVec3 f0, PwListener *listener);
PwFacetTerms pw_cook_torrance(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                              PwFacets facets, PwListener *listener);

// --- The kit ---

typedef enum {
  PW_SHADOWS_NONE,
  PW_SHADOWS_PLANAR,
  PW_SHADOWS_MAP,
  PW_SHADOWS_VOLUME,
} PwShadowMethod;

typedef struct {
  int size;   // texels a side
  float bias; // in half texels; from 1 up, a flat surface has no acne
  int filter; // how many texels a side are compared
} PwShadowMapSettings;

// Where lighting is worked out.
typedef enum {
  PW_INTERPOLATE_PHONG,   // at every sample
  PW_INTERPOLATE_GOURAUD, // at the corners
  PW_INTERPOLATE_FLAT,    // once, at the face's centre, with the face's normal
} PwInterpolation;

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwInterpolation interpolation;
  float (*diffuse)(PwVec3 normal, PwVec3 to_light, PwListener *listener);
  PwLobe *lobe;     // NULL for Lambert's model, and for the next
  bool microfacets; // Cook and Torrance's highlight
  // As in 1973: lights and eye are infinitely far away, and the ambient light
  // is tinted by the diffuse colour.
  bool at_infinity;
  PwShadowMethod shadows;
  PwShadowMapSettings map;
  bool mach_bands; // each pixel's steps end with its scan line's graphs
} PwShadingKit;

extern const PwShadingKit pw_shading_kit;

// --- Lights ---

// A scene's lights, moved to eye space.
typedef struct {
  const PwShadingKit *kit;
  const PwScene *scene;
  PwLight *lights_eye;
} PwLightRig;

// False when memory runs out.
bool pw_light_rig_create(PwLightRig *rig, const PwShadingKit *kit,
                         const PwScene *scene, const PwMat4 *eye_from_world);
void pw_light_rig_destroy(PwLightRig *rig);

// Towards the eye: the origin, or +z for an orthographic camera.
PwVec3 pw_direction_to_eye(const PwLightRig *rig, PwVec3 position_eye);

// The way from a point to one of the lights.
typedef struct {
  int light;
  PwVec3 to_light;
  float distance; // infinite for a directional light
} PwBeam;

PwBeam pw_beam_to(const PwLightRig *rig, int light, PwVec3 position);

// Each gives the number that the light's colour is multiplied by.
float pw_spot_light(PwSpot spot, PwVec3 axis, PwVec3 to_light,
                    PwListener *listener);
float pw_falloff(PwFalloff falloff, float distance, PwListener *listener);

// Says how much of a light gets past the scene to a point, from 0 to 1. Put
// this first in a larger struct to give `share` its data.
typedef struct PwVisibility PwVisibility;
struct PwVisibility {
  float (*share)(PwVisibility *self, PwBeam beam, PwListener *listener);
};

// In these three, `visibility` or `shadows` may be NULL, for no shadows.
void pw_add_light(const PwLightRig *rig, int light, const PwMaterial *material,
                  PwSurfacePoint point, PwVisibility *visibility,
                  PwLighting *sum, PwListener *listener);
PwLighting pw_sum_lights(const PwLightRig *rig, const PwMaterial *material,
                         PwSurfacePoint point, PwVisibility *visibility,
                         PwListener *listener);
PwLighting pw_light_point(const PwLightRig *rig, const PwMaterial *material,
                          PwSurfacePoint point, PwShadowTest *shadows,
                          PwListener *listener);

// --- Fog. Its type must not be PW_FOG_NONE. ---

// How much of a surface's colour gets through, from 0 to 1.
float pw_fog_clarity(const PwFog *fog, float distance);
PwVec3 pw_fog(const PwFog *fog, float distance, PwVec3 surface,
              PwListener *listener);

// --- Mach bands ---

// One row of the stage's output.
typedef struct {
  const PwVec3 *normals, *ambient, *diffuse, *specular;
  int width;
} PwScanLine;

// They are known only where a pixel and both its neighbours are lit surface.
typedef struct {
  bool known;
  float first, second;
} PwDifferences;

float pw_scan_intensity(const PwScanLine *line, int x);
PwDifferences pw_scan_differences(const PwScanLine *line, int x,
                                  PwListener *listener);

// --- The stage ---

// For Gouraud and flat shading: writes one entry for each corner of the face.
// This is done before clipping, so that cutting a triangle does not change its
// look. A larger polygon's can, as it is split into triangles after the cut.
void pw_light_corners(const PwLightRig *rig, const PwGeometry *geometry,
                      const PwFace *face, PwLighting *corner_light,
                      PwListener *listener);

// The point whose light that corner is given.
PwSurfacePoint pw_corner_point(const PwLightRig *rig,
                               const PwGeometry *geometry, const PwFace *face,
                               int corner);

// What other stages add to one sample's lighting. Either may be NULL.
typedef struct {
  PwVisibility *shadows; // for Phong's interpolation; see shadows.h for others
  PwNormalMap *normal_map;
} PwSampleEffects;

// The sample must not be empty. Unless the interpolation is Phong's, the
// geometry must have corner_light.
PwShaded pw_shade_sample(const PwLightRig *rig, const PwGeometry *geometry,
                         const PwSample *sample, PwSampleEffects effects,
                         PwListener *listener);

#endif

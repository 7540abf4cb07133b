// Shading: how much light leaves each visible point towards the eye.
//
// In:  the rasterizer's samples and the clipped geometry that they refer to.
// Out: for each sample its normal and three terms, which texturing combines:
//
//   ambient  = scene ambient × material ambient
//   diffuse  = Σ light × material diffuse × max(N·L, 0)
//   specular = Σ light × material specular × lobe^shininess, where N·L > 0
//
// Everything is in eye space and linear RGB, and nothing is clamped. Light does
// not fade with distance. A back face has its normal reversed. A line or point
// without a normal is unlit: its diffuse term is the material's diffuse colour.
#ifndef PW_SHADING_SHADING_H
#define PW_SHADING_SHADING_H

#include "common/samples.h"
#include "common/scene.h"
#include "common/surface.h"

// --- Reflection. Directions are unit length and point off the surface. ---

float pw_lambert(PwVec3 normal, PwVec3 to_light, PwListener *listener);

// Both are 0 when the light is not above the surface.
float pw_phong_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener);
float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                    float shininess, PwListener *listener);

typedef float PwLobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                     float shininess, PwListener *listener);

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
  PwLobe *lobe; // NULL for no highlight: Lambert's model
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

// `shadows` may be NULL, for none.
PwLighting pw_light_point(const PwLightRig *rig, const PwMaterial *material,
                          PwSurfacePoint point, PwShadowTest *shadows,
                          PwListener *listener);

// --- The stage ---

// For Gouraud and flat shading: writes one entry for each corner of the face.
// This is done before clipping, so that cutting a triangle does not change its
// look. A larger polygon's can, as it is split into triangles after the cut.
void pw_light_corners(const PwLightRig *rig, const PwGeometry *geometry,
                      const PwFace *face, PwLighting *corner_light,
                      PwListener *listener);

// What other stages add to one sample's lighting. Either may be NULL.
typedef struct {
  PwShadowTest *shadows;
  PwNormalMap *normal_map;
} PwSampleEffects;

// The sample must not be empty. Unless the interpolation is Phong's, the
// geometry must have corner_light.
PwShaded pw_shade_sample(const PwLightRig *rig, const PwGeometry *geometry,
                         const PwSample *sample, PwSampleEffects effects,
                         PwListener *listener);

#endif

// What shading and texturing need to know about a point on a surface, whether a
// rasterized sample or a ray found it.
#ifndef PW_COMMON_SURFACE_H
#define PW_COMMON_SURFACE_H

#include "common/step.h"

// Eye space. Both directions are unit length, or the normal is zero: unlit.
typedef struct {
  PwVec3 position, normal, to_eye;
} PwSurfacePoint;

// Where a pixel lands in the texture, and how far uv moves for a step of one
// pixel to the right (per_x) and one down (per_y).
typedef struct {
  PwVec2 uv, per_x, per_y;
} PwFootprint;

// Lets shading ask whether a light is hidden without knowing who answers.
// Put this first in a larger struct to give `blocked` its data.
typedef struct PwShadowTest PwShadowTest;
struct PwShadowTest {
  bool (*blocked)(PwShadowTest *self, PwVec3 to_light, float distance,
                  PwListener *listener);
};

// The same for a texture that tilts the normal. `bend` returns a unit vector.
typedef struct PwNormalMap PwNormalMap;
struct PwNormalMap {
  PwVec3 (*bend)(PwNormalMap *self, PwVec3 normal, PwListener *listener);
};

#endif

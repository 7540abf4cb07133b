// Lights. Every colour here is linear RGB.
#ifndef PW_COMMON_LIGHT_H
#define PW_COMMON_LIGHT_H

#include "common/vector.h"

typedef enum { PW_LIGHT_POINT, PW_LIGHT_DIRECTIONAL } PwLightType;

typedef struct {
  PwLightType type;
  PwVec3 position;  // of a point light
  PwVec3 direction; // the way a directional light travels
  PwVec3 color;
} PwLight;

// The light that leaves a surface point, term by term, before any texture.
typedef struct {
  PwVec3 ambient, diffuse, specular;
} PwLighting;

#endif

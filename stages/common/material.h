// Surfaces and lights. Every colour here is linear RGB.
#ifndef PW_COMMON_MATERIAL_H
#define PW_COMMON_MATERIAL_H

#include "common/vector.h"

// Row 0 is the bottom one, so that texel (0, 0) lies at uv (0, 0).
typedef struct {
  int width, height;
  PwVec3 *texels;
} PwImage;

enum { PW_MAX_MIP_LEVELS = 16 };

// An image and its ever smaller copies, down to one texel.
typedef struct {
  int level_count;
  PwImage levels[PW_MAX_MIP_LEVELS];
} PwTexture;

typedef enum { PW_WRAP_REPEAT, PW_WRAP_CLAMP, PW_WRAP_MIRROR } PwWrap;

typedef struct {
  PwWrap u, v;
} PwWrapping;

typedef struct {
  const char *name;
  PwVec3 ambient, diffuse, specular;
  float shininess;
  float reflect, transmit, ior; // for the ray tracer
  const PwTexture *texture;     // or NULL
  PwWrapping wrap;
} PwMaterial;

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

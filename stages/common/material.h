// Surfaces. Every colour here is linear RGB.
#ifndef PW_COMMON_MATERIAL_H
#define PW_COMMON_MATERIAL_H

#include "common/light.h"
#include "common/texture.h"

typedef struct {
  const char *name;
  PwVec3 ambient, diffuse, specular;
  float shininess;
  // For Cook and Torrance's model. If 0 or false, they follow from those above.
  float roughness;
  bool has_f0;
  PwVec3 f0;
  float reflect, transmit, ior; // for the ray tracer
  const PwTexture *texture;     // or NULL
  PwWrapping wrap;
  PwMaps maps;
  float transparency; // 1 - opacity: how much of what is behind shows through
  float gloss;        // degrees by which reflected and refracted rays scatter
  PwVec3 emission;    // the light that rays find it giving off, from both sides
} PwMaterial;

#endif

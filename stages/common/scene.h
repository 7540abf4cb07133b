// Everything that a picture is made from. Stages only read it.
#ifndef PW_COMMON_SCENE_H
#define PW_COMMON_SCENE_H

#include "common/box.h"
#include "common/camera.h"
#include "common/material.h"
#include "common/node.h"

typedef enum { PW_ENCODING_SRGB, PW_ENCODING_LINEAR } PwEncoding;

typedef struct {
  PwSize size;
  PwVec3 background;
  PwEncoding encoding;
  PwCamera camera;
  PwVec3 ambient;
  const PwLight *lights; // in world space
  int light_count;
  const PwMaterial *materials;
  int material_count;
  const PwNode *nodes; // depth first
  int node_count;
  PwFog fog;
  // By node: whether planar shadows fall on it. NULL means every flat one.
  const bool *receives;
} PwScene;

static inline float pw_aspect(PwSize size) {
  return (float)size.width / (float)size.height;
}

#endif

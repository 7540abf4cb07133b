// What maps_prepare works out once for a frame.
#ifndef APP_PIPELINE_MAP_TABLES_H
#define APP_PIPELINE_MAP_TABLES_H

#include "pipeline/frame.h"

// The parts of a model all have the spaces of the whole.
typedef struct {
  PwMat4 object_from_eye;
  PwMat4 proxy_from_eye; // the object's bounding box becomes the cube from -1 to 1
  PwMat4 normal_matrix;  // takes normals from eye space to the object's
} ObjectSpaces;

// The scene's materials, with summed-area tables on their textures if the filter needs them.
const PwMaterial *maps_materials(const Frame *frame);

// These two are only for a scene in which some material has maps.
const ObjectSpaces *maps_object_of(const Frame *frame, int32_t primitive);
PwMat4 maps_world_from_eye(const Frame *frame);

bool scene_has_maps(const PwScene *scene);

#endif

// Model files, read through assimp.
#ifndef APP_LOAD_MODEL_H
#define APP_LOAD_MODEL_H

#include "load/asset.h"

typedef struct {
  const char *path;
  PwEncoding encoding;  // of its textures
  float crease_degrees; // these two are for meshes without normals
  PwNormalWeighting weighting;
} ModelRequest;

// Fills in the asset's meshes, materials, textures and parts, with faces in file order.
bool model_load(Asset *asset, ModelRequest request, Problem *problem);

// --- The parts of model_load ---

struct aiScene;
struct aiString;

// NULL on failure. Notes every file that it opens in the asset.
const struct aiScene *model_import(Asset *asset, const char *path, Problem *problem);

// Adds one material for each of the import's; its name is NULL if the file has none to offer.
void model_read_materials(Asset *asset, const struct aiScene *import, ModelRequest request);

// A name from the file as UTF-8, which the asset owns.
char *model_name(Asset *asset, const struct aiString *name);

#endif

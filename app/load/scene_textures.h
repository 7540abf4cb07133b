// The keys of a material that are about textures.
#ifndef APP_LOAD_SCENE_TEXTURES_H
#define APP_LOAD_SCENE_TEXTURES_H

#include "load/scene_reader.h"

#define TEXTURE_KEYS "texture", "wrap", "mapping", "bump", "normal_map", "environment"

// `node` is the material's mapping, and `path` where that is in the document.
void read_material_maps(SceneReader *reader, const DocNode *node, const char *path,
                        PwMaterial *material);

// Whether its colours come from a texture, so that its own default to white.
bool material_is_painted(const PwMaterial *material);

#endif

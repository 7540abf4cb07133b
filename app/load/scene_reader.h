// What the files that read a scene's parts share.
#ifndef APP_LOAD_SCENE_READER_H
#define APP_LOAD_SCENE_READER_H

#include "load/document.h"
#include "load/scene_file.h"

typedef struct {
  Document *doc;
  const SceneSource *source;
  LoadedScene *loaded;
  AssetCache *cache;
  SceneOptions *options;
  Asset *own;          // holds the meshes that only this scene uses
  int named_materials; // these follow the default one, which is material 0
  uint64_t faces, corners, vertices;
} SceneReader;

// Hands a string to the scene, which frees it in the end.
const char *reader_keep(SceneReader *reader, char *text);
// Makes the scene hold on to an asset, and show its warnings.
void reader_use(SceneReader *reader, Asset *asset);
// The path of a file that the document names at `path`.
const char *reader_file(SceneReader *reader, const char *path, const char *name);

void read_materials(SceneReader *reader, const DocNode *materials);
// An object's `material:`, a name or a mapping. Returns its number.
int read_material_use(SceneReader *reader, const DocNode *node, const char *path);
int add_material(SceneReader *reader, PwMaterial material, const char *path);

void read_objects(SceneReader *reader, const DocNode *list, const char *path, int parent);
// Zeroed transforms that the scene owns.
PwTransform *new_transforms(SceneReader *reader, int count);
// `source` is what to blame if the node takes the scene past a limit.
void add_node(SceneReader *reader, const DocNode *source, PwNode node, NodeOrigin origin);
// Adds `node`, for an object with a `model:` key, and any nodes that the model's parts need.
void add_model(SceneReader *reader, const DocNode *object, PwNode node, NodeOrigin origin);
// NULL on failure.
const PwMesh *read_inline_mesh(SceneReader *reader, const DocNode *node, float crease_degrees);

// These two come last, since their defaults depend on the objects and the camera.
void read_camera(SceneReader *reader, const DocNode *node);
void read_lights(SceneReader *reader, const DocNode *list);
// And these after them.
void read_fog(SceneReader *reader, const DocNode *node);
void read_receivers(SceneReader *reader, const DocNode *list);

#endif

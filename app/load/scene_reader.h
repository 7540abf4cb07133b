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

// Whether the scene's text was written for a model or an NFF file, and is in no file itself.
static inline bool is_made_up(const SceneSource *source) {
  return source->bare_model || is_nff_file(source->path);
}

// Hands a string to the scene, which frees it in the end.
const char *reader_keep(SceneReader *reader, char *text);
// The same for any other block of memory.
void *reader_own(SceneReader *reader, void *block);
// A zeroed array that the scene owns.
#define READER_ARRAY(reader, Type, count)                                                          \
  ((Type *)reader_own(reader, NEW_ARRAY(Type, (size_t)(count))))
// Makes the scene hold on to an asset, and show its warnings.
void reader_use(SceneReader *reader, Asset *asset);
// The path of a file that the document names at `path`.
const char *reader_file(SceneReader *reader, const char *path, const char *name);

void read_materials(SceneReader *reader, const DocNode *materials);
// Once the objects are read: warns of the first whose bump or normal map has no uvs to follow.
void warn_of_unplaced_relief(SceneReader *reader);
// An object's `material:`, a name or a mapping. Returns its number.
int read_material_use(SceneReader *reader, const DocNode *node, const char *path);
int add_material(SceneReader *reader, PwMaterial material, const char *path);

void read_objects(SceneReader *reader, const DocNode *list, const char *path, int parent);
// `source` is what to blame if the node takes the scene past a limit.
void add_node(SceneReader *reader, const DocNode *source, PwNode node, NodeOrigin origin);
// For a node that has been added already.
void replace_mesh(SceneReader *reader, const DocNode *source, PwNode *node, const PwMesh *mesh);
// Adds `node`, for an object with a `model:` key, and any nodes that the model's parts need.
void add_model(SceneReader *reader, const DocNode *object, PwNode node, NodeOrigin origin);
// NULL on failure.
const PwMesh *read_inline_mesh(SceneReader *reader, const DocNode *node, float crease_degrees);

// Each of these gives the node its mesh, from the object's key of that name.
void read_shape(SceneReader *reader, const DocNode *object, PwNode *node);
void read_curve(SceneReader *reader, const DocNode *object, PwNode *node);
void read_patches(SceneReader *reader, const DocNode *object, PwNode *node);
void read_revolution(SceneReader *reader, const DocNode *object, PwNode *node);
// This makes the node a combination. Once its children are read, the next makes them its parts.
void read_csg(SceneReader *reader, const DocNode *object, PwNode *node);
void finish_csg(SceneReader *reader, const DocNode *object, int whole);
const PwMesh *shape_mesh_of(SceneReader *reader, PwShape shape, const PwForm *form, int segments);
int read_segments(Document *doc, const DocNode *object);
void read_transforms(SceneReader *reader, const DocNode *list, PwNode *node);

// These two finish an object's own nodes, which are all those from `first_node` on. The first
// follows its `subdivide:` and `deform:` keys. The second reverses faces that `reflect` mirrors.
void deform_object(SceneReader *reader, const DocNode *object, int first_node);
void keep_fronts_outside(SceneReader *reader, int first_node);
// Halves the node's edges until none is longer than `longest`.
void subdivide_node(SceneReader *reader, const DocNode *source, PwNode *node, float longest);

// These two come last, since their defaults depend on the objects and the camera.
void read_camera(SceneReader *reader, const DocNode *node);
void read_lights(SceneReader *reader, const DocNode *list);
// And these after them.
void read_fog(SceneReader *reader, const DocNode *node);
void read_receivers(SceneReader *reader, const DocNode *list);

#endif

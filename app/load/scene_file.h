// Scene files and bare models, loaded into the plain structs that the stages read.
#ifndef APP_LOAD_SCENE_FILE_H
#define APP_LOAD_SCENE_FILE_H

#include "load/asset.h"
#include "modelview/modelview.h"

enum { SCENE_FORMAT_VERSION = 1 };

// A scene as text. A bare model gets a few lines that name it, so everything is edited alike.
typedef struct {
  char *path; // what relative paths start from, and messages name
  char *text;
  bool bare_model;
} SceneSource;

// `file` is a scene, a model, an NFF file, the name of a shipped example, or NULL for the default
// example.
bool scene_source_read(const char *file, SceneSource *source, Problem *problem);
// The path of a shipped example, for the caller to free, or NULL.
char *shipped_example(const char *name);
SceneSource scene_source_copy(const SceneSource *source);
void scene_source_destroy(SceneSource *source);

// An entry of `pipeline:`. What it means is the pipeline's business.
typedef struct {
  const char *key, *value;
  int line;
} Setting;

// Where a node came from, for editing. Paths are those of document.h.
typedef struct {
  const char *path; // of the object that made it
  int owner;        // the node of that object: itself, unless it is a part of a model
  bool from_model;
} NodeOrigin;

// A file that the scene names: where in the document, and the file's own path.
typedef struct {
  const char *path, *file;
} FileReference;

typedef struct {
  PwScene scene;
  PwBox bounds; // in world space
  const char *path;
  LIST_OF(Setting) settings;
  TextList warnings;
  int csg_line;      // of its first combination, or 0
  SourceFiles files; // the models and textures
  size_t texels;     // in those textures

  LIST_OF(NodeOrigin) origins;          // by node
  LIST_OF(const char *) material_paths; // by material; NULL unless the document defines it
  LIST_OF(FileReference) references;

  // What `scene` and the strings above point into.
  LIST_OF(PwNode) nodes;
  LIST_OF(PwMaterial) materials;
  LIST_OF(PwLight) lights;
  bool *receives;
  LIST_OF(void *) blocks;
  LIST_OF(Asset *) assets;
  TextList strings;
} LoadedScene;

// `size` replaces the scene's own unless it is zero. NULL on failure.
LoadedScene *scene_load(const SceneSource *source, PwSize size, AssetCache *cache,
                        Problem *problem);

// Meshes are finished as they are loaded, and some options say how. So `settle` is called once the
// scene's settings are read and before its objects are, to bring `modelview` up to date. Put this
// first in a larger struct to give it data.
typedef struct SceneOptions SceneOptions;
struct SceneOptions {
  bool (*settle)(SceneOptions *self, const LoadedScene *loaded, Problem *problem); // or NULL
  const PwModelviewKit *modelview;
};

// The same as scene_load, which leaves every option at its default.
LoadedScene *scene_load_with(const SceneSource *source, PwSize size, SceneOptions *options,
                             AssetCache *cache, Problem *problem);
// Adds a warning if the scene has something that only rays can show.
void scene_warn_of_stand_ins(LoadedScene *loaded);
void scene_destroy(LoadedScene *loaded);

#endif

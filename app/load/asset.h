// Meshes and textures that took time to make. Scenes share them, so that loading a scene again
// after an edit reads no model twice. An asset never changes once it is made.
#ifndef APP_LOAD_ASSET_H
#define APP_LOAD_ASSET_H

#include "base/files.h"
#include "base/text.h"
#include "common/scene.h"

#include <stdatomic.h>

typedef struct {
  char *path;
  FileStamp stamp; // when it was read
} SourceFile;

typedef LIST_OF(SourceFile) SourceFiles;

void source_files_add(SourceFiles *files, const char *path, FileStamp stamp);
bool source_files_changed(const SourceFiles *files);
void source_files_destroy(SourceFiles *files);

// One use of one of a model's meshes.
typedef struct {
  char *name;
  const PwMesh *mesh;
  int material; // in the asset's list, or -1 for the default
  PwMat4 model_from_part;
  PwShape shape; // these two are as in PwNode
  PwForm form;
} ModelPart;

typedef struct {
  atomic_int references;
  char *key; // everything that it was made from
  SourceFiles files;
  TextList warnings;

  LIST_OF(PwMesh *) meshes;
  LIST_OF(PwTexture *) textures;
  TextList names;
  LIST_OF(PwMaterial) materials;
  LIST_OF(ModelPart) parts;
} Asset;

// The asset starts with one reference, and takes over `key`.
Asset *asset_create(char *key);
Asset *asset_retain(Asset *asset);
void asset_release(Asset *asset);

// Each returns a zeroed one that the asset owns.
PwMesh *asset_add_mesh(Asset *asset);
PwTexture *asset_add_texture(Asset *asset);

// For a model in which 0,5 was read as 0.5. It does nothing if the place has no line.
void asset_warn_of_comma(Asset *asset, Place first);

// In its textures, not counting their mip levels.
size_t asset_texels(const Asset *asset);

// Zeroed, it is empty. Only one thread at a time may use it.
typedef struct {
  LIST_OF(Asset *) assets;
} AssetCache;

// NULL unless the cache has it and its files are unchanged. The cache keeps the reference.
Asset *cache_find(const AssetCache *cache, const char *key);
// Takes over the reference.
void cache_add(AssetCache *cache, Asset *asset);
// Forgets the assets that no scene uses.
void cache_sweep(AssetCache *cache);
void cache_destroy(AssetCache *cache);

// By its extension: OBJ, PLY, STL, OFF, glTF or GLB.
bool is_model_file(const char *path);
bool is_nff_file(const char *path);

// A matte grey.
PwMaterial default_material(void);

#endif

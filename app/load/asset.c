#include "load/asset.h"

#include "texturing/texturing.h"

#include <string.h>

void source_files_add(SourceFiles *files, const char *path, FileStamp stamp) {
  for (size_t i = 0; i < files->count; i++)
    if (strcmp(files->items[i].path, path) == 0)
      return;
  LIST_ADD(*files, (SourceFile){text_copy(path), stamp});
}

bool source_files_changed(const SourceFiles *files) {
  for (size_t i = 0; i < files->count; i++)
    if (!file_stamps_equal(files->items[i].stamp, file_stamp(files->items[i].path)))
      return true;
  return false;
}

void source_files_destroy(SourceFiles *files) {
  for (size_t i = 0; i < files->count; i++)
    free(files->items[i].path);
  free(files->items);
  *files = (SourceFiles){0};
}

Asset *asset_create(char *key) {
  Asset *asset = NEW(Asset);
  asset->references = 1;
  asset->key = key;
  return asset;
}

Asset *asset_retain(Asset *asset) {
  asset->references++;
  return asset;
}

void asset_release(Asset *asset) {
  if (--asset->references > 0)
    return;
  for (size_t i = 0; i < asset->meshes.count; i++) {
    pw_mesh_destroy(asset->meshes.items[i]);
    free(asset->meshes.items[i]);
  }
  for (size_t i = 0; i < asset->textures.count; i++) {
    pw_texture_destroy(asset->textures.items[i]);
    free(asset->textures.items[i]);
  }
  free(asset->meshes.items);
  free(asset->textures.items);
  free(asset->materials.items);
  free(asset->parts.items);
  text_list_destroy(&asset->names);
  text_list_destroy(&asset->warnings);
  source_files_destroy(&asset->files);
  free(asset->key);
  free(asset);
}

PwMesh *asset_add_mesh(Asset *asset) {
  LIST_ADD(asset->meshes, NEW(PwMesh));
  return asset->meshes.items[asset->meshes.count - 1];
}

PwTexture *asset_add_texture(Asset *asset) {
  LIST_ADD(asset->textures, NEW(PwTexture));
  return asset->textures.items[asset->textures.count - 1];
}

void asset_warn_of_comma(Asset *asset, Place first) {
  if (first.line > 0)
    text_list_add(&asset->warnings,
                  text_format("%s:%d: this line has a decimal comma. Here and below, 0,5 is read "
                              "as 0.5. Write decimal points to be sure.",
                              first.file, first.line));
}

size_t asset_texels(const Asset *asset) {
  size_t texels = 0;
  for (size_t i = 0; i < asset->textures.count; i++) {
    const PwImage *image = &asset->textures.items[i]->levels[0];
    texels += (size_t)image->width * (size_t)image->height;
  }
  return texels;
}

Asset *cache_find(const AssetCache *cache, const char *key) {
  for (size_t i = cache->assets.count; i-- > 0;) {
    Asset *asset = cache->assets.items[i];
    if (strcmp(asset->key, key) == 0)
      return source_files_changed(&asset->files) ? NULL : asset;
  }
  return NULL;
}

void cache_add(AssetCache *cache, Asset *asset) {
  LIST_ADD(cache->assets, asset);
}

void cache_sweep(AssetCache *cache) {
  size_t kept = 0;
  for (size_t i = 0; i < cache->assets.count; i++) {
    Asset *asset = cache->assets.items[i];
    if (asset->references == 1)
      asset_release(asset);
    else
      cache->assets.items[kept++] = asset;
  }
  cache->assets.count = kept;
}

void cache_destroy(AssetCache *cache) {
  for (size_t i = 0; i < cache->assets.count; i++)
    asset_release(cache->assets.items[i]);
  free(cache->assets.items);
  *cache = (AssetCache){0};
}

bool is_model_file(const char *path) {
  static const char *const extensions[] = {"obj", "ply", "stl", "off", "gltf", "glb"};
  for (size_t i = 0; i < COUNT_OF(extensions); i++)
    if (path_has_extension(path, extensions[i]))
      return true;
  return false;
}

bool is_nff_file(const char *path) {
  return path_has_extension(path, "nff");
}

PwMaterial default_material(void) {
  return (PwMaterial){.name = "default",
                      .ambient = pw_grey(0.7F),
                      .diffuse = pw_grey(0.7F),
                      .shininess = 32,
                      .ior = 1.5F};
}

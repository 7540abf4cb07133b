// The textures of a scene's materials.
#include "load/scene_textures.h"
#include "load/limits.h"
#include "load/picture.h"
#include "texturing/texturing.h"

#include <string.h>

// Takes over `key`. A new asset is empty, for the caller to fill.
static Asset *find_or_create(SceneReader *reader, char *key) {
  Asset *asset = cache_find(reader->cache, key);
  if (asset) {
    free(key);
    return asset;
  }
  asset = asset_create(key);
  cache_add(reader->cache, asset);
  return asset;
}

static const PwTexture *checker_texture(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "checker", KEYS("squares", "colors"));
  int squares = doc_integer(FIELD(doc, node, "squares"), (Range){1, MOST_CHECKER_SQUARES}, 8);
  const DocNode *colors = doc_list(FIELD(doc, node, "colors"));
  if (colors && doc_count(colors) != 2) {
    doc_fail(doc, colors, "a checker has two colours. Write them like [[1, 1, 1], [0, 0, 0]].");
    return NULL;
  }
  PwVec3 a = doc_color(doc, colors ? doc_item(doc, colors, 0) : NULL, "colors", pw_grey(1));
  PwVec3 b = doc_color(doc, colors ? doc_item(doc, colors, 1) : NULL, "colors", pw_grey(0.05F));
  Asset *asset = find_or_create(
      reader, text_format("checker %d %a %a %a %a %a %a", squares, a.x, a.y, a.z, b.x, b.y, b.z));
  if (asset->textures.count == 0) {
    PwImage image;
    require_memory(pw_checker_create(&image, squares, a, b) &&
                   pw_texture_create(asset_add_texture(asset), image));
  }
  reader_use(reader, asset);
  return asset->textures.items[0];
}

static const PwTexture *image_texture(SceneReader *reader, const DocNode *node, const char *file) {
  PwEncoding encoding = reader->loaded->scene.encoding;
  Asset *asset = find_or_create(reader, text_format("image %d %s", encoding, file));
  if (asset->textures.count == 0) {
    Picture picture;
    Problem problem;
    source_files_add(&asset->files, file, file_stamp(file));
    if (picture_read(file, &picture, &problem)) {
      picture_to_texture(&picture, encoding, asset_add_texture(asset));
      free(picture.rgb);
    } else {
      stand_in_texture(asset_add_texture(asset));
      text_list_add(&asset->warnings,
                    text_format("%s:%d: %s A magenta checkerboard stands in for this texture.",
                                reader->doc->path, doc_place(reader->doc, node).line,
                                problem.text));
    }
  }
  reader_use(reader, asset);
  return asset->textures.items[0];
}

static const PwTexture *read_texture(SceneReader *reader, const DocNode *node, const char *path) {
  Document *doc = reader->doc;
  if (doc_is_mapping(node))
    return checker_texture(
        reader, doc_get(doc, doc_mapping(doc, node, "texture", KEYS("checker")), "checker"));
  const char *name = doc_text(doc, node, "texture", NULL);
  if (!name)
    return NULL;
  if (strcmp(name, "checker") == 0)
    return checker_texture(reader, NULL);
  return image_texture(
      reader, node,
      reader_file(reader, reader_keep(reader, text_format("%s/texture", path)), name));
}

static PwWrapping read_wrap(Document *doc, const DocNode *node) {
  bool pair = doc_is_list(node) && doc_count(node) == 2;
  const char *const *modes = KEYS("repeat", "clamp", "mirror");
  return (PwWrapping){
      doc_choice(doc, pair ? doc_item(doc, node, 0) : node, "wrap", modes, PW_WRAP_REPEAT),
      doc_choice(doc, pair ? doc_item(doc, node, 1) : node, "wrap", modes, PW_WRAP_REPEAT)};
}

void read_material_maps(SceneReader *reader, const DocNode *node, const char *path,
                        PwMaterial *material) {
  material->texture = read_texture(reader, doc_get(reader->doc, node, "texture"), path);
  material->wrap = read_wrap(reader->doc, doc_get(reader->doc, node, "wrap"));
}

bool material_is_painted(const PwMaterial *material) {
  return material->texture != NULL;
}

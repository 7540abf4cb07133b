// The top level of a scene file.
#include "load/scene_file.h"

#include "load/limits.h"
#include "load/model.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

#include <limits.h>

const char *reader_keep(SceneReader *reader, char *text) {
  LIST_ADD(reader->loaded->strings, text);
  return text;
}

void *reader_own(SceneReader *reader, void *block) {
  LIST_ADD(reader->loaded->blocks, block);
  return block;
}

void reader_use(SceneReader *reader, Asset *asset) {
  LoadedScene *loaded = reader->loaded;
  for (size_t i = 0; i < loaded->assets.count; i++)
    if (loaded->assets.items[i] == asset)
      return;
  LIST_ADD(loaded->assets, asset_retain(asset));
  loaded->texels += asset_texels(asset);
  if (loaded->texels > MOST_TEXELS_IN_ALL)
    doc_fail(reader->doc, NULL, "its textures have more than %d pixels in all. Use smaller ones.",
             MOST_TEXELS_IN_ALL);
  for (size_t i = 0; i < asset->warnings.count; i++)
    text_list_add(&loaded->warnings, text_copy(asset->warnings.items[i]));
  for (size_t i = 0; i < asset->files.count; i++)
    source_files_add(&loaded->files, asset->files.items[i].path, asset->files.items[i].stamp);
}

const char *reader_file(SceneReader *reader, const char *path, const char *name) {
  // A bare model's name may not survive as text, but its path is known.
  const SceneSource *source = reader->source;
  bool itself = is_made_up(source) && reader->loaded->references.count == 0 &&
                (is_model_file(name) || is_nff_file(name));
  const char *file =
      reader_keep(reader, itself ? text_copy(source->path) : path_as_typed(source->path, name));
  if (name[0] != '/')
    LIST_ADD(reader->loaded->references, (FileReference){path, file});
  return file;
}

static void read_image(Document *doc, const DocNode *node, PwScene *scene) {
  node = doc_mapping(doc, node, "image", KEYS("width", "height", "background", "encoding"));
  Range sides = {1, LONGEST_IMAGE_SIDE};
  scene->size.width = doc_integer(FIELD(doc, node, "width"), sides, 320);
  scene->size.height = doc_integer(FIELD(doc, node, "height"), sides, 240);
  scene->background = doc_color(FIELD(doc, node, "background"), pw_grey(0));
  scene->encoding =
      doc_choice(FIELD(doc, node, "encoding"), KEYS("srgb", "linear"), PW_ENCODING_SRGB);
  doc->failed = doc->failed || !check_image_size(scene->size.width, scene->size.height,
                                                 doc_place(doc, node), doc->problem);
}

static void read_settings(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "pipeline", NULL);
  for (int i = 0; i < doc_count(node); i++) {
    const DocNode *key = doc_key_at(doc, node, i);
    const char *name = reader_keep(reader, text_copy(doc_text(doc, key, "a key", "")));
    const DocNode *value = doc_value_at(doc, node, i);
    if (doc_is_mapping(value) && doc_count(value) > 0)
      doc_fail(doc, value, "options do not nest. Join the names with a dot, as in '%s.%s'.", name,
               doc_text(doc, doc_key_at(doc, value, 0), "a key", ""));
    const char *text = reader_keep(reader, text_copy(doc_setting(doc, value, name)));
    LIST_ADD(reader->loaded->settings, (Setting){name, text, doc_place(doc, key).line});
  }
}

static void measure_objects(SceneReader *reader, const DocNode *objects) {
  LoadedScene *loaded = reader->loaded;
  loaded->scene.nodes = loaded->nodes.items;
  loaded->scene.node_count = (int)loaded->nodes.count;
  loaded->scene.materials = loaded->materials.items;
  loaded->scene.material_count = (int)loaded->materials.count;
  PwBox box = loaded->bounds =
      reader->doc->failed ? pw_box_empty() : pw_scene_bounds(&loaded->scene);
  bool in_range =
      pw_length(box.low) <= 2 * LARGEST_COORDINATE && pw_length(box.high) <= 2 * LARGEST_COORDINATE;
  if (reader->vertices > 0 && !in_range)
    doc_fail(reader->doc, is_made_up(reader->source) ? NULL : objects,
             "the objects reach farther than %g from the origin. Scale them down.",
             LARGEST_COORDINATE);
}

static void read_scene(SceneReader *reader, PwSize size) {
  Document *doc = reader->doc;
  PwScene *scene = &reader->loaded->scene;
  // Before anything else, since a newer file may have keys that we would call mistakes.
  doc_check_version(doc, "scene", SCENE_FORMAT_VERSION);
  const DocNode *root = doc_mapping(doc, doc_root(doc), "the scene",
                                    KEYS("objects", "version", "image", "camera", "ambient",
                                         "lights", "materials", "pipeline", "fog", "receivers"));
  read_image(doc, doc_get(doc, root, "image"), scene);
  if (size.width > 0)
    scene->size = size;
  scene->ambient = doc_color(FIELD(doc, root, "ambient"), pw_grey(0.1F));
  read_settings(reader, doc_get(doc, root, "pipeline"));
  if (!doc->failed && reader->options->settle)
    doc->failed = !reader->options->settle(reader->options, reader->loaded, doc->problem);
  read_materials(reader, doc_get(doc, root, "materials"));
  read_objects(reader, doc_list(FIELD(doc, root, "objects")), "objects", PW_NO_PARENT);
  measure_objects(reader, doc_get(doc, root, "objects"));
  warn_of_unplaced_relief(reader);
  read_camera(reader, doc_get(doc, root, "camera"));
  read_lights(reader, doc_get(doc, root, "lights"));
  read_fog(reader, doc_get(doc, root, "fog"));
  read_receivers(reader, doc_get(doc, root, "receivers"));
}

LoadedScene *scene_load(const SceneSource *source, PwSize size, AssetCache *cache,
                        Problem *problem) {
  return scene_load_with(source, size, &(SceneOptions){NULL, &pw_modelview_kit}, cache, problem);
}

LoadedScene *scene_load_with(const SceneSource *source, PwSize size, SceneOptions *options,
                             AssetCache *cache, Problem *problem) {
  Document doc;
  if (!doc_parse(&doc, source->path, source->text, problem))
    return NULL;
  LoadedScene *loaded = NEW(LoadedScene);
  SceneReader reader = {.doc = &doc,
                        .source = source,
                        .loaded = loaded,
                        .cache = cache,
                        .options = options,
                        .own = asset_create(NULL)};
  LIST_ADD(loaded->assets, reader.own);
  loaded->path = reader_keep(&reader, text_copy(source->path));
  read_scene(&reader, size);
  bool failed = doc.failed;
  doc_destroy(&doc);
  if (!failed)
    return loaded;
  scene_destroy(loaded);
  return NULL;
}

void scene_destroy(LoadedScene *loaded) {
  if (!loaded)
    return;
  for (size_t i = 0; i < loaded->assets.count; i++)
    asset_release(loaded->assets.items[i]);
  for (size_t i = 0; i < loaded->blocks.count; i++)
    free(loaded->blocks.items[i]);
  free(loaded->assets.items);
  free(loaded->blocks.items);
  free(loaded->settings.items);
  free(loaded->origins.items);
  free(loaded->material_paths.items);
  free(loaded->references.items);
  free(loaded->nodes.items);
  free(loaded->materials.items);
  free(loaded->lights.items);
  free(loaded->receives);
  text_list_destroy(&loaded->warnings);
  text_list_destroy(&loaded->strings);
  source_files_destroy(&loaded->files);
  free(loaded);
}

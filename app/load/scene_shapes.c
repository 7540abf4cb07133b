// An object that is one of the built-in shapes.
#include "load/limits.h"
#include "load/scene_reader.h"

int read_segments(Document *doc, const DocNode *object) {
  return doc_integer(FIELD(doc, object, "segments"), (Range){3, MOST_SEGMENTS},
                     PW_DEFAULT_SEGMENTS);
}

void read_shape(SceneReader *reader, const DocNode *object, PwNode *node) {
  static const char *const names[] = {"cube", "sphere", "cylinder", "cone", "torus", "plane", NULL};
  int choice = doc_choice(FIELD(reader->doc, object, "shape"), names, 0);
  int segments = read_segments(reader->doc, object);
  node->shape = PW_SHAPE_CUBE + choice;
  node->name = node->name ? node->name : names[choice];
  PwText key = pw_text("shape %d %d", choice, segments);
  Asset *asset = cache_find(reader->cache, key.text);
  if (!asset) {
    asset = asset_create(text_copy(key.text));
    require_memory(pw_shape_create(asset_add_mesh(asset), node->shape, segments));
    cache_add(reader->cache, asset);
  }
  reader_use(reader, asset);
  node->mesh = asset->meshes.items[0];
}

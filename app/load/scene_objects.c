// A scene's objects, flattened depth first into nodes.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

PwTransform *new_transforms(SceneReader *reader, int count) {
  PwTransform *transforms = NEW_ARRAY(PwTransform, (size_t)count);
  LIST_ADD(reader->loaded->transforms, transforms);
  return transforms;
}

static PwTransform read_transform(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "a transform", KEYS("translate", "scale", "rotate"));
  if (node && doc_count(node) != 1)
    doc_fail(doc, node,
             "each transform does one thing, so that their order is plain. Start each with '- '.");
  if (doc_get(doc, node, "scale"))
    return (PwTransform){.type = PW_SCALE,
                         .vector = doc_triple(FIELD(doc, node, "scale"), pw_grey(1))};
  if (!doc_get(doc, node, "rotate"))
    return (PwTransform){.type = PW_TRANSLATE,
                         .vector = doc_vec3(FIELD(doc, node, "translate"), pw_grey(0))};
  node = doc_mapping(FIELD(doc, node, "rotate"), KEYS("axis", "degrees"));
  PwTransform rotation = {.type = PW_ROTATE,
                          .vector = doc_vec3(FIELD(doc, node, "axis"), (PwVec3){0, 1, 0}),
                          .degrees = doc_number(FIELD(doc, node, "degrees"), 0)};
  if (pw_is_zero(rotation.vector))
    doc_fail(doc, doc_get(doc, node, "axis"), "this axis has no direction. Try [0, 1, 0].");
  return rotation;
}

static void read_transforms(SceneReader *reader, const DocNode *list, PwNode *node) {
  if (doc_count(list) > PW_MAX_TRANSFORMS)
    doc_fail(reader->doc, list, "there are %d transforms here. Use at most %d.", doc_count(list),
             PW_MAX_TRANSFORMS);
  node->transform_count = reader->doc->failed ? 0 : doc_count(list);
  PwTransform *transforms = new_transforms(reader, node->transform_count);
  for (int i = 0; i < node->transform_count; i++)
    transforms[i] = read_transform(reader->doc, doc_item(reader->doc, list, i));
  node->transforms = transforms;
}

// Aliases can repeat an object any number of times, so the limits count what comes out.
void add_node(SceneReader *reader, const DocNode *source, PwNode node, NodeOrigin origin) {
  LoadedScene *loaded = reader->loaded;
  node.depth = node.parent == PW_NO_PARENT ? 0 : loaded->nodes.items[node.parent].depth + 1;
  if (node.mesh) {
    reader->faces += node.mesh->face_count;
    reader->corners += pw_mesh_layout(node.mesh).corners;
    reader->vertices += node.mesh->vertex_count;
  }
  if (node.depth > DEEPEST_OBJECT)
    doc_fail(reader->doc, source,
             "objects nest more than %d deep here. Flatten them, and check that no alias contains "
             "itself.",
             DEEPEST_OBJECT);
  if (loaded->nodes.count >= MOST_OBJECTS)
    doc_fail(reader->doc, source, "the scene has more than %d objects. Use fewer.", MOST_OBJECTS);
  if (reader->faces > MOST_FACES || reader->corners > MOST_CORNERS ||
      reader->vertices > MOST_CORNERS)
    doc_fail(reader->doc, source, "the scene has more than %d faces. Use fewer or simpler objects.",
             MOST_FACES);
  LIST_ADD(loaded->nodes, node);
  LIST_ADD(loaded->origins, origin);
}

static void read_shape(SceneReader *reader, const DocNode *object, PwNode *node) {
  static const char *const names[] = {"cube", "sphere", "cylinder", "cone", "torus", "plane", NULL};
  Document *doc = reader->doc;
  int choice = doc_choice(FIELD(doc, object, "shape"), names, 0);
  int segments =
      doc_integer(FIELD(doc, object, "segments"), (Range){3, MOST_SEGMENTS}, PW_DEFAULT_SEGMENTS);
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

static void check_keys_agree(Document *doc, const DocNode *object) {
  static const char *const needs[][2] = {
      {"fit", "model"}, {"move", "model"}, {"segments", "shape"}};
  bool shape = doc_get(doc, object, "shape");
  if (shape + !!doc_get(doc, object, "mesh") + !!doc_get(doc, object, "model") > 1)
    doc_fail(doc, object,
             "an object has only one of mesh, model and shape. Put the other under 'children'.");
  if (shape && doc_get(doc, object, "crease"))
    doc_fail(doc, doc_get(doc, object, "crease"), "a shape has its own normals. Remove 'crease'.");
  for (size_t i = 0; i < COUNT_OF(needs); i++)
    if (doc_get(doc, object, needs[i][0]) && !doc_get(doc, object, needs[i][1]))
      doc_fail(doc, doc_get(doc, object, needs[i][0]), "'%s' only applies to a %s. Remove it.",
               needs[i][0], needs[i][1]);
}

static void read_object(SceneReader *reader, const DocNode *object, const char *path, int parent) {
  Document *doc = reader->doc;
  object = doc_mapping(doc, object, "an object",
                       KEYS("shape", "model", "mesh", "name", "material", "transform", "children",
                            "fit", "crease", "segments", "move"));
  check_keys_agree(doc, object);
  const char *name = doc_text(FIELD(doc, object, "name"), NULL);
  PwNode node = {.name = name ? reader_keep(reader, text_copy(name)) : NULL,
                 .parent = parent,
                 .material = read_material_use(reader, doc_get(doc, object, "material"), path)};
  NodeOrigin origin = {.path = path, .owner = (int)reader->loaded->nodes.count};
  read_transforms(reader, doc_list(FIELD(doc, object, "transform")), &node);
  if (doc_get(doc, object, "model")) {
    add_model(reader, object, node, origin);
  } else {
    if (doc_get(doc, object, "shape"))
      read_shape(reader, object, &node);
    else if (doc_get(doc, object, "mesh"))
      node.mesh = read_inline_mesh(reader, doc_get(doc, object, "mesh"),
                                   doc_number_in(FIELD(doc, object, "crease"), (Range){0, 180}, 0));
    if (!node.name)
      node.name = node.mesh ? "mesh" : "group";
    add_node(reader, object, node, origin);
  }
  if (doc_get(doc, object, "children"))
    read_objects(reader, doc_list(FIELD(doc, object, "children")),
                 reader_keep(reader, text_format("%s/children", path)), origin.owner);
}

void read_objects(SceneReader *reader, const DocNode *list, const char *path, int parent) {
  for (int i = 0; !reader->doc->failed && i < doc_count(list); i++)
    read_object(reader, doc_item(reader->doc, list, i),
                reader_keep(reader, text_format("%s/%d", path, i)), parent);
}

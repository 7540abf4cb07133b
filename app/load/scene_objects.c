// A scene's objects, flattened depth first into nodes.
#include "load/limits.h"
#include "load/scene_reader.h"

#include <string.h>

// Aliases can repeat an object any number of times, so the limits count what comes out.
static void count_mesh(SceneReader *reader, const DocNode *source, const PwMesh *mesh) {
  reader->faces += mesh->face_count;
  reader->corners += pw_mesh_layout(mesh).corners;
  reader->vertices += mesh->vertex_count;
  if (reader->faces > MOST_FACES || reader->corners > MOST_CORNERS ||
      reader->vertices > MOST_CORNERS)
    doc_fail(reader->doc, source, "the scene has more than %d faces. Use fewer or simpler objects.",
             MOST_FACES);
}

void replace_mesh(SceneReader *reader, const DocNode *source, PwNode *node, const PwMesh *mesh) {
  reader->faces -= node->mesh->face_count;
  reader->corners -= pw_mesh_layout(node->mesh).corners;
  reader->vertices -= node->mesh->vertex_count;
  node->mesh = mesh;
  count_mesh(reader, source, mesh);
}

void add_node(SceneReader *reader, const DocNode *source, PwNode node, NodeOrigin origin) {
  LoadedScene *loaded = reader->loaded;
  node.depth = node.parent == PW_NO_PARENT ? 0 : loaded->nodes.items[node.parent].depth + 1;
  if (node.depth > DEEPEST_OBJECT)
    doc_fail(reader->doc, source, "objects nest more than %d deep here. Flatten them.",
             DEEPEST_OBJECT);
  if (loaded->nodes.count >= MOST_OBJECTS)
    doc_fail(reader->doc, source, "the scene has more than %d objects. Use fewer.", MOST_OBJECTS);
  if (node.mesh)
    count_mesh(reader, source, node.mesh);
  LIST_ADD(loaded->nodes, node);
  LIST_ADD(loaded->origins, origin);
}

static void read_mesh(SceneReader *reader, const DocNode *object, PwNode *node) {
  Document *doc = reader->doc;
  node->mesh = read_inline_mesh(reader, doc_get(doc, object, "mesh"),
                                doc_number_in(FIELD(doc, object, "crease"), (Range){0, 180}, 0));
}

// What an object can be made of, and which of the keys in `particular_keys` go with it.
typedef struct {
  const char *key;
  void (*read)(SceneReader *reader, const DocNode *object, PwNode *node); // NULL for a model
  const char *takes;
} ObjectKind;

static const ObjectKind kinds[] = {
    {"shape", read_shape, "segments subdivide deform open top equation"},
    {"model", NULL, "fit move crease subdivide deform"},
    {"mesh", read_mesh, "crease subdivide deform"},
    {"curve", read_curve, "deform"},
    {"patches", read_patches, "deform"},
    {"revolve", read_revolution, "segments deform"},
    {"csg", read_csg, ""},
};

static const struct {
  const char *key, *fault;
} particular_keys[] = {
    {"fit", "'fit' only applies to a model. Remove it."},
    {"move", "'move' only applies to a model. Remove it."},
    {"segments", "'segments' only applies to a shape or 'revolve'. Remove it."},
    {"open", "'open' only applies to a cylinder, cone or quadric. Remove it."},
    {"top", "'top' only applies to a cone. Remove it."},
    {"equation", "'equation' only applies to a quadric. Add 'shape: quadric'."},
    {"crease",
     "only a mesh or a model takes a crease; a shape has its own normals. Remove 'crease'."},
    {"subdivide", "'subdivide' only applies to a shape, mesh or model. For anything made from "
                  "control points, set its own 'steps' or 'tolerance'."},
    {"deform", "a group has no vertices to deform. Put 'deform' on each of its children."},
};

// NULL for a group.
static const ObjectKind *kind_of(Document *doc, const DocNode *object) {
  const ObjectKind *kind = NULL;
  for (size_t i = 0; i < COUNT_OF(kinds); i++) {
    if (!doc_get(doc, object, kinds[i].key))
      continue;
    if (kind)
      doc_fail(doc, object,
               "an object has only one of '%s' and '%s'. Put the other under 'children'.",
               kind->key, kinds[i].key);
    kind = &kinds[i];
  }
  for (size_t i = 0; i < COUNT_OF(particular_keys); i++) {
    const DocNode *value = doc_get(doc, object, particular_keys[i].key);
    if (value && !(kind && strstr(kind->takes, particular_keys[i].key)))
      doc_fail(doc, value, "%s", particular_keys[i].fault);
  }
  return kind;
}

// A shape that has been subdivided or deformed is just its faces.
static void forget_changed_forms(LoadedScene *loaded, int first_node) {
  for (size_t i = (size_t)first_node; i < loaded->nodes.count; i++)
    if (loaded->nodes.items[i].shape == PW_SHAPE_FREEFORM)
      loaded->nodes.items[i].form = (PwForm){0};
}

static void read_object(SceneReader *reader, const DocNode *object, const char *path, int parent) {
  Document *doc = reader->doc;
  object = doc_mapping(doc, object, "an object",
                       KEYS("shape", "model", "mesh", "name", "material", "transform", "children",
                            "fit", "crease", "segments", "move", "curve", "patches", "revolve",
                            "deform", "subdivide", "motion", "csg", "open", "top", "equation"));
  const ObjectKind *kind = kind_of(doc, object);
  const char *name = doc_text(FIELD(doc, object, "name"), NULL);
  PwNode node = {.name = name ? reader_keep(reader, text_copy(name)) : NULL,
                 .parent = parent,
                 .motion = doc_vec3(FIELD(doc, object, "motion"), pw_grey(0)),
                 .material = read_material_use(reader, doc_get(doc, object, "material"), path)};
  NodeOrigin origin = {.path = path, .owner = (int)reader->loaded->nodes.count};
  read_transforms(reader, doc_list(FIELD(doc, object, "transform")), &node);
  if (kind && !kind->read) {
    add_model(reader, object, node, origin);
  } else {
    if (kind)
      kind->read(reader, object, &node);
    if (!node.name)
      node.name = kind ? kind->key : "group";
    add_node(reader, object, node, origin);
  }
  deform_object(reader, object, origin.owner);
  forget_changed_forms(reader->loaded, origin.owner);
  keep_fronts_outside(reader, origin.owner);
  if (doc_get(doc, object, "children"))
    read_objects(reader, doc_list(FIELD(doc, object, "children")),
                 reader_keep(reader, text_format("%s/children", path)), origin.owner);
  if (!doc->failed && pw_is_combination(node.form.type))
    finish_csg(reader, object, origin.owner);
}

void read_objects(SceneReader *reader, const DocNode *list, const char *path, int parent) {
  for (int i = 0; !reader->doc->failed && i < doc_count(list); i++)
    read_object(reader, doc_item(reader->doc, list, i),
                reader_keep(reader, text_format("%s/%d", path, i)), parent);
}

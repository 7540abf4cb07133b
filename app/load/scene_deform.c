// An object's `deform:` list. The parts of a model are deformed together, as one thing.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelling.h"

// One of the object's nodes that has a mesh, and the copy of that which is being deformed.
typedef struct {
  PwNode *node;
  PwMesh *mesh;
} Part;

typedef LIST_OF(Part) Parts;

static PwBox bounds_of(Parts parts) {
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < parts.count; i++) {
    const PwMesh *mesh = parts.items[i].node->mesh;
    for (uint32_t k = 0; k < mesh->vertex_count; k++)
      box = pw_box_with(box, mesh->positions[k]);
  }
  return pw_box_is_empty(box) ? (PwBox){pw_grey(-1), pw_grey(1)} : box;
}

static PwVec3 read_axis(Document *doc, const DocNode *node, const char *what, int usual) {
  PwMat4 identity = pw_identity();
  return pw_column(&identity, doc_choice(doc, node, what, KEYS("x", "y", "z"), usual));
}

// Unless it says otherwise, a deformation runs the whole length of the object.
static PwDeformation read_reach(Document *doc, const DocNode *node, PwBox box) {
  PwDeformation deformation = {.along = read_axis(FIELD(doc, node, "along"), 1)};
  deformation.from = doc_number(FIELD(doc, node, "from"), pw_dot(box.low, deformation.along));
  deformation.to = doc_number(FIELD(doc, node, "to"), pw_dot(box.high, deformation.along));
  if (deformation.to - deformation.from < 1 / LARGEST_COORDINATE)
    doc_fail(doc, node,
             "from %g to %g along %c there is nothing to deform. Choose another axis with 'along', "
             "or make 'to' more than 'from'.",
             deformation.from, deformation.to, "xyz"[pw_longest_axis(deformation.along)]);
  return deformation;
}

static PwDeformation read_taper(Document *doc, const DocNode *node, PwBox box) {
  node = doc_mapping(doc, node, "taper", KEYS("factor", "along", "from", "to"));
  PwDeformation taper = read_reach(doc, node, box);
  taper.type = PW_TAPER;
  taper.amount = doc_number_in(FIELD(doc, node, "factor"), (Range){0, 1000}, 1);
  return taper;
}

static PwDeformation read_twist(Document *doc, const DocNode *node, PwBox box) {
  node = doc_mapping(doc, node, "twist", KEYS("degrees", "along", "from", "to"));
  PwDeformation twist = read_reach(doc, node, box);
  twist.type = PW_TWIST;
  twist.amount = doc_number_in(FIELD(doc, node, "degrees"), (Range){-36000, 36000}, 0);
  return twist;
}

static PwDeformation read_bend(Document *doc, const DocNode *node, PwBox box) {
  node = doc_mapping(doc, node, "bend", KEYS("degrees", "along", "towards", "from", "to"));
  PwDeformation bend = read_reach(doc, node, box);
  bend.type = PW_BEND;
  bend.amount = doc_number_in(FIELD(doc, node, "degrees"), (Range){-36000, 36000}, 0);
  bend.towards = read_axis(FIELD(doc, node, "towards"), bend.along.x == 1 ? 1 : 0);
  if (pw_dot(bend.along, bend.towards) != 0)
    doc_fail(doc, node, "an axis cannot bend towards itself. Make 'towards' differ from 'along'.");
  return bend;
}

static PwDeformation read_stretch(Document *doc, const DocNode *node, PwBox box) {
  (void)box;
  PwVec3 factors = doc_triple(doc, node, "scale", pw_grey(1));
  if (pw_min(factors.x, pw_min(factors.y, factors.z)) < 1 / LARGEST_COORDINATE)
    doc_fail(doc, node, "a scale here must be positive. Mirror or flatten it under 'transform'.");
  return (PwDeformation){.type = PW_STRETCH, .factors = factors};
}

static PwDeformation read_deformation(Document *doc, const DocNode *node, PwBox box) {
  static const char *const keys[] = {"taper", "twist", "bend", "scale", NULL};
  static PwDeformation (*const read[])(Document *, const DocNode *,
                                       PwBox) = {read_taper, read_twist, read_bend, read_stretch};
  node = doc_mapping(doc, node, "a deformation", keys);
  if (node && doc_count(node) != 1)
    doc_fail(
        doc, node,
        "each deformation does one thing, so that their order is plain. Start each with '- '.");
  for (size_t i = 0; i < COUNT_OF(read); i++)
    if (doc_get(doc, node, keys[i]))
      return read[i](doc, doc_get(doc, node, keys[i]), box);
  return (PwDeformation){.type = PW_STRETCH, .factors = pw_grey(1)};
}

static void check_range(Document *doc, const DocNode *source, const PwMesh *mesh) {
  for (uint32_t i = 0; i < mesh->vertex_count && !doc->failed; i++)
    if (!(pw_length(mesh->positions[i]) <= 2 * LARGEST_COORDINATE) ||
        (mesh->normals && !pw_is_finite(mesh->normals[i])))
      doc_fail(doc, source, "this takes the object's numbers beyond %g. Deform it less.",
               LARGEST_COORDINATE);
}

static PwMesh *own_copy(SceneReader *reader, PwNode *node) {
  PwMesh *copy = asset_add_mesh(reader->own);
  require_memory(pw_mesh_copy(copy, node->mesh));
  copy->normals_derived = false; // its faces are about to change
  node->mesh = copy;
  return copy;
}

// Moves a model's part from its own space into the object's.
static void settle_part(SceneReader *reader, const DocNode *source, PwNode *node) {
  PwNode alone = *node;
  alone.depth = 0;
  PwMatrixStack stack;
  pw_stack_start(&stack);
  PwMat4 matrix = pw_stack_visit(&stack, &pw_modelview_kit,
                                 &(PwScene){.nodes = &alone, .node_count = 1}, 0, NULL);
  PwMat4 normal_matrix = pw_normal_matrix(matrix, NULL);
  PwMesh *mesh = own_copy(reader, node);
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    mesh->positions[i] = pw_transform_point(&matrix, mesh->positions[i]);
    if (mesh->normals)
      mesh->normals[i] = pw_normalize(pw_transform_direction(&normal_matrix, mesh->normals[i]));
  }
  node->transform_count = 0;
  check_range(reader->doc, source, mesh);
}

static void subdivide_parts(SceneReader *reader, const DocNode *node, Parts parts) {
  int cuts = doc_integer(reader->doc, node, "subdivide", (Range){1, MOST_SUBDIVISIONS}, 1);
  PwVec3 size = pw_box_size(bounds_of(parts));
  // A little over, so that rounding halves no edge that is just long enough.
  float longest = 1.001F * pw_component(size, pw_longest_axis(size)) / (float)cuts;
  for (size_t i = 0; i < parts.count && !reader->doc->failed; i++)
    subdivide_node(reader, node, parts.items[i].node, longest);
}

static void deform_parts(SceneReader *reader, const DocNode *list, Parts parts) {
  Document *doc = reader->doc;
  PwDeformation *deformations = READER_ARRAY(reader, PwDeformation, doc_count(list));
  for (size_t i = 0; i < parts.count; i++) {
    PwNode *node = parts.items[i].node;
    PwRecipe *recipe = READER_ARRAY(reader, PwRecipe, 1);
    if (node->recipe)
      *recipe = *node->recipe;
    recipe->undeformed = node->mesh;
    recipe->deformations = deformations;
    recipe->deformation_count = doc_count(list);
    node->recipe = recipe;
    // Rays must not take it for the exact shape that it was.
    node->shape = node->shape == PW_SHAPE_NONE ? PW_SHAPE_NONE : PW_SHAPE_FREEFORM;
    parts.items[i].mesh = own_copy(reader, node);
  }
  for (int i = 0; i < doc_count(list) && !doc->failed; i++) {
    deformations[i] = read_deformation(doc, doc_item(doc, list, i), bounds_of(parts));
    for (size_t k = 0; k < parts.count && !doc->failed; k++) {
      pw_deform_mesh(&deformations[i], parts.items[k].mesh);
      check_range(doc, doc_item(doc, list, i), parts.items[k].mesh);
    }
  }
}

void deform_object(SceneReader *reader, const DocNode *object, int first_node) {
  Document *doc = reader->doc;
  const DocNode *list = doc_list(FIELD(doc, object, "deform"));
  const DocNode *subdivide = doc_get(doc, object, "subdivide");
  if (doc_count(list) > MOST_DEFORMATIONS)
    doc_fail(doc, list, "there are %d deformations here. Use at most %d.", doc_count(list),
             MOST_DEFORMATIONS);
  if (doc->failed || (doc_count(list) == 0 && !subdivide))
    return;
  Parts parts = {0};
  for (size_t i = (size_t)first_node; i < reader->loaded->nodes.count; i++) {
    PwNode *node = &reader->loaded->nodes.items[i];
    if (i > (size_t)first_node && node->transform_count > 0)
      settle_part(reader, object, node);
    if (node->mesh)
      LIST_ADD(parts, (Part){node, NULL});
  }
  if (subdivide)
    subdivide_parts(reader, subdivide, parts);
  if (doc_count(list) > 0 && !doc->failed)
    deform_parts(reader, list, parts);
  free(parts.items);
}

// An object that is one of the built-in shapes.
#include "load/limits.h"
#include "load/scene_reader.h"

// With fewer segments, a cylinder or cone is taken to be meant as a prism or pyramid.
enum { FEWEST_ROUND_SEGMENTS = 32 };

int read_segments(Document *doc, const DocNode *object) {
  return doc_integer(FIELD(doc, object, "segments"), (Range){3, MOST_SEGMENTS},
                     PW_DEFAULT_SEGMENTS);
}

static PwVec3 read_terms(Document *doc, const DocNode *node, const char *const keys[3]) {
  float terms[3];
  for (int i = 0; i < 3; i++)
    terms[i] = doc_number_in(FIELD(doc, node, keys[i]), (Range){-1e6, 1e6}, 0);
  return (PwVec3){terms[0], terms[1], terms[2]};
}

static PwQuadric read_equation(Document *doc, const DocNode *node) {
  static const char *const names[] = {"hyperboloid", "two-sheets",  "paraboloid",
                                      "saddle",      "double-cone", NULL};
  static const PwQuadric presets[] = {
      {.squares = {1, -0.75F, 1}, .constant = -0.25F},
      {.squares = {1, -1.125F, 1}, .constant = 0.125F},
      {.squares = {2, 0, 2}, .linear = {0, -1, 0}, .constant = -1},
      {.squares = {-0.75F, 0, 0.75F}, .linear = {0, 1, 0}},
      {.squares = {1, -1, 1}},
  };
  if (!doc_is_mapping(node))
    return presets[doc_choice(doc, node, "equation", names, 0)];
  const char *const *keys = KEYS("xx", "yy", "zz", "yz", "xz", "xy", "x", "y", "z", "constant");
  node = doc_mapping(doc, node, "equation", keys);
  PwQuadric quadric = {.squares = read_terms(doc, node, keys)};
  quadric.products = read_terms(doc, node, keys + 3);
  quadric.linear = read_terms(doc, node, keys + 6);
  quadric.constant = doc_number_in(FIELD(doc, node, "constant"), (Range){-1e6, 1e6}, 0);
  return quadric;
}

static PwForm read_form(Document *doc, const DocNode *object, PwShape shape) {
  static const PwFormType types[PW_SHAPE_FREEFORM] = {[PW_SHAPE_CUBE] = PW_FORM_CUBE,
                                                      [PW_SHAPE_SPHERE] = PW_FORM_SPHERE,
                                                      [PW_SHAPE_CYLINDER] = PW_FORM_CYLINDER,
                                                      [PW_SHAPE_CONE] = PW_FORM_CONE,
                                                      [PW_SHAPE_QUADRIC] = PW_FORM_QUADRIC};
  PwForm form = {.type = types[shape]};
  const DocNode *open = doc_get(doc, object, "open");
  const DocNode *top = doc_get(doc, object, "top");
  const DocNode *equation = doc_get(doc, object, "equation");
  if (open && shape != PW_SHAPE_CYLINDER && shape != PW_SHAPE_CONE && shape != PW_SHAPE_QUADRIC)
    doc_fail(doc, open, "only a cylinder, cone or quadric has ends to leave open. Remove 'open'.");
  if (top && shape != PW_SHAPE_CONE)
    doc_fail(doc, top, "'top' only applies to a cone. Remove it.");
  if (equation && shape != PW_SHAPE_QUADRIC)
    doc_fail(doc, equation, "'equation' only applies to a quadric. Remove it.");
  form.open = doc_flag(doc, open, "open", false);
  form.top = doc_number_in(doc, top, "top", (Range){0, 1}, 0);
  if (shape == PW_SHAPE_QUADRIC)
    form.quadric = read_equation(doc, equation);
  return form;
}

const PwMesh *shape_mesh_of(SceneReader *reader, PwShape shape, const PwForm *form, int segments) {
  const PwQuadric *q = &form->quadric;
  char *key =
      text_format("shape %d %d %d %a %a %a %a %a %a %a %a %a %a %a", shape, segments, form->open,
                  form->top, q->squares.x, q->squares.y, q->squares.z, q->products.x, q->products.y,
                  q->products.z, q->linear.x, q->linear.y, q->linear.z, q->constant);
  Asset *asset = cache_find(reader->cache, key);
  if (!asset) {
    asset = asset_create(text_copy(key));
    PwMesh *mesh = asset_add_mesh(asset);
    require_memory(form->type == PW_FORM_NONE ? pw_shape_create(mesh, shape, segments)
                                              : pw_form_create(mesh, form, segments));
    cache_add(reader->cache, asset);
  }
  free(key);
  reader_use(reader, asset);
  return asset->meshes.items[0];
}

void read_shape(SceneReader *reader, const DocNode *object, PwNode *node) {
  static const char *const names[] = {"cube",  "sphere", "cylinder", "cone",
                                      "torus", "plane",  "quadric",  NULL};
  Document *doc = reader->doc;
  int choice = doc_choice(FIELD(doc, object, "shape"), names, 0);
  int segments = read_segments(doc, object);
  node->shape = PW_SHAPE_CUBE + choice;
  node->name = node->name ? node->name : names[choice];
  node->form = read_form(doc, object, node->shape);
  node->mesh = shape_mesh_of(reader, node->shape, &node->form, segments);
  if (node->mesh->face_count == 0)
    doc_fail(doc, object,
             "no surface of this quadric was found between -1 and 1. Change its equation, or raise "
             "'segments' if it is very small.");
  bool faceted = (node->shape == PW_SHAPE_CYLINDER || node->shape == PW_SHAPE_CONE) &&
                 segments < FEWEST_ROUND_SEGMENTS;
  if (faceted || node->shape == PW_SHAPE_SPHERE)
    node->form.type = PW_FORM_NONE;
}

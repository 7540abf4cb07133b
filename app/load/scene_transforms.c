// An object's `transform:` list.
#include "load/scene_reader.h"

static PwVec3 read_direction(Document *doc, const DocNode *node, const char *what) {
  PwVec3 direction = doc_vec3(doc, node, what, (PwVec3){0, 1, 0});
  if (pw_is_zero(direction))
    doc_fail(doc, node, "this %s has no direction. Try [0, 1, 0].", what);
  return direction;
}

static PwTransform read_translate(Document *doc, const DocNode *node) {
  return (PwTransform){.type = PW_TRANSLATE,
                       .vector = doc_vec3(doc, node, "translate", pw_grey(0))};
}

static PwTransform read_scale(Document *doc, const DocNode *node) {
  return (PwTransform){.type = PW_SCALE, .vector = doc_triple(doc, node, "scale", pw_grey(1))};
}

static PwTransform read_rotate(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "rotate", KEYS("axis", "degrees"));
  return (PwTransform){.type = PW_ROTATE,
                       .vector = read_direction(FIELD(doc, node, "axis")),
                       .degrees = doc_number(FIELD(doc, node, "degrees"), 0)};
}

static PwTransform read_shear(Document *doc, const DocNode *node) {
  static const char *const keys[] = {"xy", "xz", "yx", "yz", "zx", "zy", NULL};
  PwTransform shear = {.type = PW_SHEAR};
  node = doc_mapping(doc, node, "shear", keys);
  for (const char *const *key = keys; *key; key++)
    shear.matrix.m[(*key)[0] - 'x'][(*key)[1] - 'x'] = doc_number(FIELD(doc, node, *key), 0);
  return shear;
}

static PwTransform read_reflect(Document *doc, const DocNode *node) {
  return (PwTransform){.type = PW_REFLECT, .vector = read_direction(doc, node, "mirror's normal")};
}

static PwTransform read_matrix(Document *doc, const DocNode *node) {
  PwTransform transform = {.type = PW_MATRIX, .matrix = pw_identity()};
  int rows = doc_count(doc_list(doc, node, "matrix"));
  for (int i = 0; i < pw_max_int(rows, 1) && !doc->failed; i++) {
    const DocNode *row = rows == 3 || rows == 4 ? doc_item(doc, node, i) : NULL;
    if (!row || !doc_is_list(row) || doc_count(row) != 4)
      doc_fail(doc, row ? row : node,
               "a matrix has 3 or 4 rows of 4 numbers. Write it like "
               "[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]].");
    for (int k = 0; k < 4 && !doc->failed; k++) {
      transform.matrix.m[i][k] = doc_number(doc, doc_item(doc, row, k), "a matrix entry", 0);
      if (i == 3 && transform.matrix.m[i][k] != (float)(k == 3))
        doc_fail(doc, row,
                 "an object's matrix cannot change w. Make the last row [0, 0, 0, 1], and put any "
                 "translation in the last column.");
    }
  }
  return transform;
}

static PwEulerOrder read_order(Document *doc, const DocNode *mapping) {
  static const char *const orders[] = {"xyz", "xzy", "yxz", "yzx", "zxy", "zyx", NULL};
  const char *order = orders[doc_choice(FIELD(doc, mapping, "order"), orders, 0)];
  return (PwEulerOrder){{order[0] - 'x', order[1] - 'x', order[2] - 'x'}};
}

// Just the angles will do.
static PwTransform read_euler(Document *doc, const DocNode *node) {
  const DocNode *mapping =
      doc_is_mapping(node) ? doc_mapping(doc, node, "euler", KEYS("degrees", "order")) : NULL;
  const DocNode *angles = mapping ? doc_get(doc, mapping, "degrees") : node;
  return (PwTransform){.type = PW_EULER,
                       .vector = doc_vec3(doc, angles, "the Euler angles", pw_grey(0)),
                       .order = read_order(doc, mapping)};
}

// By name, since books differ on whether w comes first or last.
static PwTransform read_quaternion(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "quaternion", KEYS("w", "x", "y", "z"));
  PwQuaternion q = {doc_number(FIELD(doc, node, "w"), 0),
                    {doc_number(FIELD(doc, node, "x"), 0), doc_number(FIELD(doc, node, "y"), 0),
                     doc_number(FIELD(doc, node, "z"), 0)}};
  if (q.w == 0 && pw_is_zero(q.v))
    doc_fail(doc, node, "this quaternion is zero, which is no rotation. Try {w: 1}.");
  return (PwTransform){.type = PW_QUATERNION, .quaternion = q};
}

static PwTransform read_interpolate(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "interpolate", KEYS("from", "to", "t", "by", "order"));
  bool slerp = doc_choice(FIELD(doc, node, "by"), KEYS("slerp", "euler"), 0) == 0;
  return (PwTransform){.type = slerp ? PW_SLERP : PW_MIX_ANGLES,
                       .vector = doc_vec3(FIELD(doc, node, "from"), pw_grey(0)),
                       .to = doc_vec3(FIELD(doc, node, "to"), pw_grey(0)),
                       .t = doc_number_in(FIELD(doc, node, "t"), (Range){0, 1}, 0.5F),
                       .order = read_order(doc, node)};
}

static PwTransform read_transform(Document *doc, const DocNode *node) {
  static const char *const keys[] = {"translate", "scale", "rotate",     "shear",       "reflect",
                                     "matrix",    "euler", "quaternion", "interpolate", NULL};
  static PwTransform (*const read[])(Document *, const DocNode *) = {
      read_translate, read_scale, read_rotate,     read_shear,      read_reflect,
      read_matrix,    read_euler, read_quaternion, read_interpolate};
  node = doc_mapping(doc, node, "a transform", keys);
  if (node && doc_count(node) != 1)
    doc_fail(doc, node,
             "each transform does one thing, so that their order is plain. Start each with '- '.");
  for (size_t i = 0; i < COUNT_OF(read); i++)
    if (doc_get(doc, node, keys[i]))
      return read[i](doc, doc_get(doc, node, keys[i]));
  return (PwTransform){.type = PW_TRANSLATE};
}

void read_transforms(SceneReader *reader, const DocNode *list, PwNode *node) {
  if (doc_count(list) > PW_MAX_TRANSFORMS)
    doc_fail(reader->doc, list, "there are %d transforms here. Use at most %d.", doc_count(list),
             PW_MAX_TRANSFORMS);
  node->transform_count = reader->doc->failed ? 0 : doc_count(list);
  PwTransform *transforms = READER_ARRAY(reader, PwTransform, node->transform_count);
  for (int i = 0; i < node->transform_count; i++)
    transforms[i] = read_transform(reader->doc, doc_item(reader->doc, list, i));
  node->transforms = transforms;
}

static bool is_reflected(const LoadedScene *loaded, int node) {
  bool reflected = false;
  for (; node != PW_NO_PARENT; node = loaded->nodes.items[node].parent)
    for (int i = 0; i < loaded->nodes.items[node].transform_count; i++)
      reflected ^= loaded->nodes.items[node].transforms[i].type == PW_REFLECT;
  return reflected;
}

void keep_fronts_outside(SceneReader *reader, int first_node) {
  LoadedScene *loaded = reader->loaded;
  if (reader->doc->failed || !is_reflected(loaded, first_node))
    return;
  for (size_t i = (size_t)first_node; i < loaded->nodes.count; i++) {
    PwNode *node = &loaded->nodes.items[i];
    if (!node->mesh)
      continue;
    PwMesh *copy = asset_add_mesh(reader->own);
    require_memory(pw_mesh_copy(copy, node->mesh));
    pw_mesh_reverse(copy);
    node->mesh = copy;
  }
}

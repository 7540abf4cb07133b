// An object with a `csg:` key, whose children are combined into one solid.
#include "load/scene_reader.h"

#include <string.h>

void read_csg(SceneReader *reader, const DocNode *object, PwNode *node) {
  Document *doc = reader->doc;
  node->form.type =
      PW_FORM_UNION + doc_choice(FIELD(doc, object, "csg"), &pw_form_names[PW_FORM_UNION], 0);
  node->name = node->name ? node->name : pw_form_names[node->form.type];
  if (doc_count(doc_list(FIELD(doc, object, "children"))) < 2)
    doc_fail(doc, object, "a %s needs two parts or more. List them under 'children'.",
             pw_form_names[node->form.type]);
}

static uint64_t hash_of(PwVec3 point, uint64_t hash) {
  for (int axis = 0; axis < 3; axis++) {
    float number = pw_component(point, axis) + 0.0F; // which turns -0 into 0
    uint32_t bits = 0;
    memcpy(&bits, &number, sizeof bits);
    hash = (hash ^ bits) * 0x9E3779B97F4A7C15U;
    hash ^= hash >> 29;
  }
  return hash;
}

// In a closed mesh each edge is run along once in each direction, so these terms cancel.
static bool is_closed(const PwMesh *mesh) {
  uint64_t sum = 0;
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    const uint32_t *corners = pw_mesh_face(mesh, face);
    int count = pw_mesh_corner_count(mesh, face);
    for (int i = 0; i < count; i++) {
      PwVec3 a = mesh->positions[corners[i]];
      PwVec3 b = mesh->positions[corners[(i + 1) % count]];
      sum += hash_of(b, hash_of(a, 1)) - hash_of(a, hash_of(b, 1));
    }
  }
  return sum == 0;
}

static void make_leaf(SceneReader *reader, const DocNode *source, PwNode *node) {
  Document *doc = reader->doc;
  if (node->shape == PW_SHAPE_PLANE || node->form.open)
    doc_fail(doc, source, "'%s' has no inside, so it cannot be a part of CSG. Use a closed shape.",
             node->name);
  if (node->form.type != PW_FORM_NONE)
    return;
  node->form.type = node->shape == PW_SHAPE_SPHERE ? PW_FORM_SPHERE : PW_FORM_MESH;
  if (node->form.type == PW_FORM_MESH && !is_closed(node->mesh))
    text_list_add(
        &reader->loaded->warnings,
        text_format("%s:%d: the faces of '%s' do not join up, so CSG may show holes in it.",
                    doc->path, doc_place(doc, source).line, node->name));
}

static bool comes_first(PwVec3 a, PwVec3 b) {
  return a.x != b.x ? a.x < b.x : (a.y != b.y ? a.y < b.y : a.z < b.z);
}

// The edges along which u or v stays the same, each once.
static const PwMesh *outline_of(SceneReader *reader, const PwMesh *mesh) {
  uint32_t most = pw_mesh_layout(mesh).corners;
  PwMesh *lines = asset_add_mesh(reader->own);
  require_memory(pw_mesh_create(
      lines, (PwMeshLayout){.vertices = mesh->vertex_count, .faces = most, .corners = 2 * most}));
  memcpy(lines->positions, mesh->positions, mesh->vertex_count * sizeof *mesh->positions);
  lines->face_count = 0;
  for (uint32_t face = 0; face < mesh->face_count; face++) {
    const uint32_t *corners = pw_mesh_face(mesh, face);
    int count = pw_mesh_corner_count(mesh, face);
    for (int i = 0; i < count; i++) {
      const uint32_t ends[2] = {corners[i], corners[(i + 1) % count]};
      PwVec2 a = mesh->uvs[ends[0]];
      PwVec2 b = mesh->uvs[ends[1]];
      if ((a.x == b.x || a.y == b.y) &&
          comes_first(mesh->positions[ends[0]], mesh->positions[ends[1]]))
        pw_mesh_add_face(lines, ends, 2);
    }
  }
  return lines;
}

// Faces cannot show a cut. So that a part which only cuts does not hide the rest, lines stand in
// for it. A mesh must keep its faces, which are all that rays know of it.
static void outline_part(SceneReader *reader, const DocNode *source, PwNode *node) {
  enum { SEGMENTS = 16 };
  if (!node->mesh || node->form.type == PW_FORM_MESH || !node->mesh->uvs)
    return;
  const PwMesh *lines =
      outline_of(reader, shape_mesh_of(reader, node->shape, &node->form, SEGMENTS));
  if (lines->face_count > 0)
    replace_mesh(reader, source, node, lines);
}

void finish_csg(SceneReader *reader, const DocNode *object, int whole) {
  Document *doc = reader->doc;
  LoadedScene *loaded = reader->loaded;
  PwNode *nodes = loaded->nodes.items;
  int parts = 0;
  bool has_faces = false;
  for (int i = whole + 1; i < (int)loaded->nodes.count && !doc->failed; i++) {
    PwNode *node = &nodes[i];
    const DocNode *source = doc_at_path(doc, loaded->origins.items[i].path, true);
    parts += node->parent == whole;
    has_faces |= node->mesh && node->mesh->face_count > 0;
    if (nodes[node->parent].mesh)
      doc_fail(doc, source,
               "a part of CSG cannot have children. Put it and them in a group, which counts as "
               "their union.");
    if (!pw_is_zero(node->motion))
      doc_fail(doc, source, "the parts of CSG move together. Put 'motion' on the whole.");
    if (node->mesh)
      make_leaf(reader, source, node);
    else if (node->form.type == PW_FORM_NONE)
      node->form.type = PW_FORM_UNION;
    node->form.depth = node->depth - nodes[whole].depth;
    if (doc_get(doc, object, "material"))
      node->material = nodes[whole].material;
    if (parts > 1 && nodes[whole].form.type != PW_FORM_UNION)
      outline_part(reader, source, node);
  }
  if (!has_faces)
    doc_fail(doc, object, "all the parts of this CSG are empty. Give one a shape.");
  if (loaded->csg_line == 0)
    loaded->csg_line = doc_place(doc, object).line;
}

void scene_warn_of_stand_ins(LoadedScene *loaded) {
  if (loaded->csg_line > 0)
    text_list_add(
        &loaded->warnings,
        text_format(
            "%s:%d: only rays can do CSG, so the parts are drawn uncut, and shapes that cut as "
            "outlines. Set renderer=raytrace to see the solid.",
            loaded->path, loaded->csg_line));
}

// A mesh written out in the scene file.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

#include <string.h>

typedef struct {
  Document *doc;
  int vertex_count;
  LIST_OF(uint32_t) corners;
  LIST_OF(uint32_t) face_ends;
} FaceReader;

static void read_corner(FaceReader *reader, const DocNode *node) {
  int index = doc_integer(reader->doc, node, "a vertex index", (Range){-2e9, 2e9}, 0);
  if (index < 0 || index >= reader->vertex_count)
    doc_fail(reader->doc, node,
             "there is no vertex %d: the mesh has %d positions, counted from 0. Correct the index.",
             index, reader->vertex_count);
  if (reader->corners.count >= MOST_FACES)
    doc_fail(reader->doc, node, "this mesh has more than %d corners. Put it in a model file.",
             MOST_FACES);
  LIST_ADD(reader->corners, (uint32_t)index);
}

static void end_face(FaceReader *reader) {
  LIST_ADD(reader->face_ends, (uint32_t)reader->corners.count);
}

static void read_polygon(FaceReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  int count = doc_count(doc_list(doc, node, "a face"));
  if (count < 3 || count > PW_MAX_FACE_CORNERS)
    doc_fail(doc, node,
             "this face has %d corners. Give it from 3 to %d, or use 'lines' or 'points'.", count,
             PW_MAX_FACE_CORNERS);
  for (int i = 0; !doc->failed && i < count; i++)
    read_corner(reader, doc_item(doc, node, i));
  end_face(reader);
}

// A longer list is a chain of lines.
static void read_line(FaceReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  int count = doc_count(doc_list(doc, node, "a line"));
  if (count < 2)
    doc_fail(doc, node, "a line needs two ends. Write it like [0, 1].");
  for (int i = 0; !doc->failed && i + 1 < count; i++) {
    read_corner(reader, doc_item(doc, node, i));
    read_corner(reader, doc_item(doc, node, i + 1));
    end_face(reader);
  }
}

static void read_point(FaceReader *reader, const DocNode *node) {
  read_corner(reader,
              doc_is_list(node) && doc_count(node) == 1 ? doc_item(reader->doc, node, 0) : node);
  end_face(reader);
}

// In the order of the keys, since primitives are numbered in file order.
static void read_faces(FaceReader *reader, const DocNode *mesh) {
  static void (*const read[])(FaceReader *, const DocNode *) = {read_polygon, read_line,
                                                                read_point};
  Document *doc = reader->doc;
  for (int entry = 0; entry < doc_count(mesh); entry++) {
    const char *key = doc_text(doc, doc_key_at(doc, mesh, entry), "a key", "");
    int kind = find_choice(key, KEYS("faces", "lines", "points"));
    const DocNode *list = kind >= 0 ? doc_list(FIELD(doc, mesh, key)) : NULL;
    for (int i = 0; kind >= 0 && !doc->failed && i < doc_count(list); i++)
      read[kind](reader, doc_item(doc, list, i));
  }
}

static const DocNode *attribute_list(Document *doc, const DocNode *mesh, const char *key,
                                     int count) {
  const DocNode *list = doc_list(FIELD(doc, mesh, key));
  if (list && doc_count(list) != count)
    doc_fail(doc, list, "the mesh has %d positions but %d %s. Give one for each position.", count,
             doc_count(list), key);
  return doc->failed ? NULL : list;
}

const PwMesh *read_inline_mesh(SceneReader *reader, const DocNode *node, float crease_degrees) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "mesh",
                     KEYS("positions", "faces", "normals", "uvs", "colors", "lines", "points"));
  const DocNode *positions = doc_list(FIELD(doc, node, "positions"));
  int count = doc_count(positions);
  const DocNode *normals = attribute_list(doc, node, "normals", count);
  const DocNode *uvs = attribute_list(doc, node, "uvs", count);
  const DocNode *colors = attribute_list(doc, node, "colors", count);
  FaceReader faces = {.doc = doc, .vertex_count = count};
  read_faces(&faces, node);

  PwMesh *mesh = asset_add_mesh(reader->own);
  require_memory(
      pw_mesh_create(mesh, (PwMeshLayout){(uint32_t)count, (uint32_t)faces.face_ends.count,
                                          (uint32_t)faces.corners.count, normals, uvs, colors}));
  for (size_t i = 0; i < faces.corners.count; i++)
    mesh->corners[i] = faces.corners.items[i];
  for (size_t i = 0; i < faces.face_ends.count; i++)
    mesh->face_starts[i + 1] = faces.face_ends.items[i];
  free(faces.corners.items);
  free(faces.face_ends.items);

  for (int i = 0; i < count && !doc->failed; i++) {
    mesh->positions[i] = doc_vec3(doc, doc_item(doc, positions, i), "a position", pw_grey(0));
    if (normals)
      mesh->normals[i] = doc_vec3(doc, doc_item(doc, normals, i), "a normal", pw_grey(0));
    if (uvs)
      mesh->uvs[i] = doc_vec2(doc, doc_item(doc, uvs, i), "a uv");
    if (colors)
      mesh->colors[i] = doc_color(doc, doc_item(doc, colors, i), "a vertex colour", pw_grey(1));
  }
  if (doc->failed)
    return NULL;
  if (mesh->face_count == 0)
    text_list_add(
        &reader->loaded->warnings,
        text_format("%s:%d: this mesh has no faces, lines or points, so it draws nothing.",
                    doc->path, doc_place(doc, node).line));
  mesh->weighting = reader->options->modelview->weighting;
  require_memory(normals || pw_derive_normals(mesh, crease_degrees));
  return mesh;
}

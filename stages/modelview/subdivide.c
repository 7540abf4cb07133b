// A deformation moves only vertices, so a coarse mesh needs more of them. Halve
// a face's longest edge, and repeat on both halves. Whether an edge is halved
// depends on its length alone, so faces that share it agree, and cannot crack.
#include "common/weld.h"
#include "modelview/modelling.h"

// Rounding can leave an edge that halving does not shorten.
enum { DEEPEST = 48 };

typedef struct {
  PwVec3 position, normal, color;
  PwVec2 uv;
} Corner;

typedef struct {
  Corner corners[3];
  int count;
} Face;

typedef struct {
  float longest;
  uint32_t faces, most;
  PwMesh *out; // NULL when only counting
} Divider;

static Corner halfway(Corner a, Corner b) {
  return (Corner){pw_mix3(a.position, b.position, 0.5),
                  pw_mix3(a.normal, b.normal, 0.5),
                  pw_mix3(a.color, b.color, 0.5), pw_mix2(a.uv, b.uv, 0.5)};
}

static void emit(PwMesh *out, const Face *face) {
  uint32_t vertices[3];
  for (int i = 0; i < face->count; i++) {
    uint32_t vertex = vertices[i] = out->vertex_count++;
    out->positions[vertex] = face->corners[i].position;
    if (out->normals)
      out->normals[vertex] = pw_normalize(face->corners[i].normal);
    if (out->colors)
      out->colors[vertex] = face->corners[i].color;
    if (out->uvs)
      out->uvs[vertex] = face->corners[i].uv;
  }
  pw_mesh_add_face(out, vertices, (uint32_t)face->count);
}

static int next_corner(const Face *face, int corner) {
  return corner + 1 < face->count ? corner + 1 : 0;
}

static float edge_length(const Face *face, int edge) {
  return pw_length(pw_sub(face->corners[edge].position,
                          face->corners[next_corner(face, edge)].position));
}

static void divide(Divider *divider, const Face *face, int depth) {
  int edge = 0;
  for (int i = 1; i < face->count; i++)
    edge = edge_length(face, i) > edge_length(face, edge) ? i : edge;
  if (edge_length(face, edge) <= divider->longest || depth == DEEPEST ||
      divider->faces > divider->most) {
    divider->faces++;
    if (divider->out)
      emit(divider->out, face);
    return;
  }
  const int ends[2] = {next_corner(face, edge), edge};
  Corner middle = halfway(face->corners[ends[0]], face->corners[ends[1]]);
  for (int i = 0; i < 2; i++) {
    Face half = *face;
    half.corners[ends[i]] = middle;
    divide(divider, &half, depth + 1);
  }
}

static void divide_mesh(Divider *divider, const PwMesh *mesh) {
  for (uint32_t i = 0; i < mesh->face_count; i++) {
    Face face = {.count = pw_mesh_corner_count(mesh, i)};
    for (int k = 0; k < face.count; k++) {
      uint32_t v = pw_mesh_face(mesh, i)[k];
      face.corners[k] =
          (Corner){mesh->positions[v],
                   mesh->normals ? pw_normalize(mesh->normals[v]) : pw_grey(0),
                   mesh->colors ? mesh->colors[v] : pw_grey(1),
                   mesh->uvs ? mesh->uvs[v] : (PwVec2){0, 0}};
    }
    divide(divider, &face, 0);
  }
}

uint32_t pw_subdivided_size(const PwMesh *mesh, float longest, uint32_t most) {
  Divider counter = {.longest = longest, .most = most};
  divide_mesh(&counter, mesh);
  return counter.faces;
}

bool pw_subdivide(PwMesh *out, const PwMesh *mesh, float longest,
                  uint32_t face_count) {
  PwMeshLayout room = pw_mesh_layout(mesh);
  room.faces = face_count;
  room.vertices = room.corners = 3 * face_count;
  if (!pw_mesh_create(out, room))
    return false;
  out->vertex_count = out->face_count = 0;
  out->crease_degrees = mesh->crease_degrees;
  divide_mesh(&(Divider){.longest = longest, .most = face_count, .out = out},
              mesh);
  return pw_weld(out);
}

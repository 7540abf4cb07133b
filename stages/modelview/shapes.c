// The built-in shapes. The round ones are a profile turned about the y axis.
#include "common/weld.h"
#include "modelview/modelview.h"

#include <assert.h>

static uint32_t add_vertex(PwMesh *mesh, PwVec3 position, PwVec3 normal,
                           PwVec2 uv) {
  mesh->positions[mesh->vertex_count] = position;
  mesh->normals[mesh->vertex_count] = normal;
  mesh->uvs[mesh->vertex_count] = uv;
  return mesh->vertex_count++;
}

// Makes an empty mesh with room for the given numbers.
static bool begin(PwMesh *mesh, uint32_t vertices, uint32_t faces) {
  if (!pw_mesh_create(mesh, (PwMeshLayout){vertices, faces, faces * 4,
                                           .normals = true, .uvs = true}))
    return false;
  mesh->vertex_count = mesh->face_count = 0;
  return true;
}

// A 2x2 square, `offset` along its normal, with the whole texture on it.
static void add_square(PwMesh *mesh, PwVec3 normal, PwVec3 up, float offset) {
  static const PwVec2 uvs[4] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  PwVec3 right = pw_cross(up, normal);
  uint32_t corners[4];
  for (int i = 0; i < 4; i++) {
    PwVec3 position =
        pw_blend(normal, right, up,
                 (PwVec3){offset, 2 * uvs[i].x - 1, 2 * uvs[i].y - 1});
    corners[i] = add_vertex(mesh, position, normal, uvs[i]);
  }
  pw_mesh_add_face(mesh, corners, 4);
}

static bool create_flat_shape(PwMesh *mesh, PwShape shape) {
  static const PwVec3 sides[6][2] = {
      {{0, 1, 0}, {0, 0, -1}}, {{0, 0, 1}, {0, 1, 0}},  {{1, 0, 0}, {0, 1, 0}},
      {{0, 0, -1}, {0, 1, 0}}, {{-1, 0, 0}, {0, 1, 0}}, {{0, -1, 0}, {0, 0, 1}},
  };
  uint32_t count = shape == PW_SHAPE_CUBE ? 6 : 1;
  if (!begin(mesh, 4 * count, count))
    return false;
  for (uint32_t i = 0; i < count; i++)
    add_square(mesh, sides[i][0], sides[i][1], shape == PW_SHAPE_CUBE ? 1 : 0);
  return true;
}

// One point of a profile: x is the distance from the axis.
typedef struct {
  PwVec2 position, normal;
  float v;
  bool on_cap; // flat ends take the texture from above, not wrapped round
} Ring;

// Exact at the quarter turns, so that seams close and poles are points.
static PwVec2 on_circle(int step, int steps) {
  double angle = 2 * PW_PI * (step % steps) / steps;
  PwVec2 point = {(float)cos(angle), (float)sin(angle)};
  return 4 * step % steps == 0 ? (PwVec2){roundf(point.x), roundf(point.y)}
                               : point;
}

// u = 0 is at -z and u = 0.5 at +z, so the seam is at the back.
static uint32_t add_ring(PwMesh *mesh, Ring ring, int segments) {
  uint32_t first = mesh->vertex_count;
  for (int i = 0; i <= segments; i++) {
    PwVec2 turn = on_circle(i, segments);
    PwVec3 out = {-turn.y, 0, -turn.x};
    PwVec3 p = pw_along((PwVec3){0, ring.position.y, 0}, out, ring.position.x);
    PwVec3 n = pw_along((PwVec3){0, ring.normal.y, 0}, out, ring.normal.x);
    PwVec2 uv = ring.on_cap ? (PwVec2){(1 + p.x) / 2, (1 - p.z * n.y) / 2}
                            : (PwVec2){(float)i / (float)segments, ring.v};
    add_vertex(mesh, p, pw_normalize(n), uv);
  }
  return first;
}

// Joins two rings with triangles, leaving out those that a pole would flatten.
static void add_band(PwMesh *mesh, Ring lower, Ring upper, int segments) {
  uint32_t low = add_ring(mesh, lower, segments);
  uint32_t high = add_ring(mesh, upper, segments);
  for (int i = 0; i < segments; i++, low++, high++) {
    if (lower.position.x > 0)
      pw_mesh_add_face(mesh, (const uint32_t[]){low, low + 1, high + 1}, 3);
    if (upper.position.x > 0)
      pw_mesh_add_face(mesh, (const uint32_t[]){low, high + 1, high}, 3);
  }
}

static void add_cap(PwMesh *mesh, float y, float radius, int segments) {
  Ring centre = {{0, y}, {0, y}, 0, true};
  Ring rim = {{radius, y}, {0, y}, 0, true};
  add_band(mesh, y < 0 ? centre : rim, y < 0 ? rim : centre, segments);
}

static Ring curved_ring(PwShape shape, int ring, int bands) {
  const float tube = 0.3F;
  float v = (float)ring / (float)bands;
  if (shape == PW_SHAPE_SPHERE) {
    PwVec2 turn = on_circle(ring, 2 * bands);
    PwVec2 point = {turn.y, -turn.x};
    return (Ring){point, point, v, false};
  }
  PwVec2 turn = on_circle(ring, bands);
  PwVec2 normal = {-turn.x, -turn.y};
  return (Ring){
      {1 - tube + tube * normal.x, tube * normal.y}, normal, v, false};
}

static bool create_tube(PwMesh *mesh, float top, bool open, int segments) {
  if (!begin(mesh, (uint32_t)(6 * (segments + 1)), (uint32_t)(6 * segments)))
    return false;
  PwVec2 normal = {1, (1 - top) / 2};
  add_band(mesh, (Ring){{1, -1}, normal, 0, false},
           (Ring){{top, 1}, normal, 1, false}, segments);
  if (!open)
    add_cap(mesh, -1, 1, segments);
  if (!open && top > 0)
    add_cap(mesh, 1, top, segments);
  return pw_weld(mesh);
}

bool pw_shape_create(PwMesh *mesh, PwShape shape, int segments) {
  if (shape == PW_SHAPE_CUBE || shape == PW_SHAPE_PLANE)
    return create_flat_shape(mesh, shape);
  assert(segments >= 3);
  if (shape == PW_SHAPE_CYLINDER || shape == PW_SHAPE_CONE)
    return create_tube(mesh, shape == PW_SHAPE_CONE ? 0 : 1, false, segments);

  int bands = pw_max_int(shape == PW_SHAPE_TORUS ? 3 : 2, segments / 2);
  if (!begin(mesh, (uint32_t)(2 * bands * (segments + 1)),
             (uint32_t)(2 * bands * segments)))
    return false;
  for (int i = 0; i < bands; i++)
    add_band(mesh, curved_ring(shape, i, bands),
             curved_ring(shape, i + 1, bands), segments);
  return pw_weld(mesh);
}

bool pw_form_create(PwMesh *mesh, const PwForm *form, int segments) {
  bool made = false;
  if (form->type == PW_FORM_QUADRIC)
    made = pw_quadric_create(mesh, form, segments);
  else if (form->type == PW_FORM_CYLINDER || form->type == PW_FORM_CONE)
    made = create_tube(mesh, form->type == PW_FORM_CONE ? form->top : 1,
                       form->open, segments);
  else
    made = pw_shape_create(
        mesh, form->type == PW_FORM_CUBE ? PW_SHAPE_CUBE : PW_SHAPE_SPHERE,
        segments);
  if (made && form->inside_out) {
    pw_mesh_reverse(mesh);
    mesh->reversed = false; // these are its true fronts
    for (uint32_t i = 0; i < mesh->vertex_count; i++)
      mesh->normals[i] = pw_negate(mesh->normals[i]);
  }
  return made;
}

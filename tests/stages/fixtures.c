#include "stages/fixtures.h"

#include "common/wording.h"
#include "support/frames.h"

void check_matrix_entries(PwMat4 actual, PwMat4 expected, double tolerance, const char *file,
                          int line) {
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      check_near(actual.m[row][column], expected.m[row][column], tolerance,
                 pw_text("entry %d, %d", row, column).text, file, line);
}

void check_same_floats(const void *a, const void *b, size_t size, const char *file, int line) {
  _assert_memory_equal(a, b, size, file, line);
}

PwMesh mesh_of_faces(const PwVec3 *positions, uint32_t vertex_count, const uint32_t *corners,
                     uint32_t face_count, uint32_t face_size) {
  PwMeshLayout layout = {
      .vertices = vertex_count, .faces = face_count, .corners = face_count * face_size};
  PwMesh mesh;
  require_memory(pw_mesh_create(&mesh, layout));
  for (uint32_t i = 0; i < vertex_count; i++)
    mesh.positions[i] = positions[i];
  for (uint32_t i = 0; i < layout.corners; i++)
    mesh.corners[i] = corners ? corners[i] : i;
  for (uint32_t face = 0; face <= face_count; face++)
    mesh.face_starts[face] = face * face_size;
  return mesh;
}

PwNode root_node(const PwMesh *mesh, PwShape shape, int material) {
  return (PwNode){
      .name = "object", .parent = PW_NO_PARENT, .mesh = mesh, .shape = shape, .material = material};
}

PwScene scene_of_nodes(const PwNode *nodes, int node_count, const PwMaterial *materials) {
  static const PwMaterial white = {.ambient = {1, 1, 1}, .diffuse = {1, 1, 1}};
  PwScene scene = {
      .size = {33, 33},
      .encoding = PW_ENCODING_LINEAR,
      .camera = {.target = {0, 0, -1}, .up = {0, 1, 0}, .fov_degrees = 90, .near = 1, .far = 100},
      .materials = materials ? materials : &white,
      .nodes = nodes,
      .node_count = node_count};
  for (int i = 0; i < node_count; i++)
    scene.material_count = pw_max_int(scene.material_count, nodes[i].material + 1);
  return scene;
}

Frame *frame_of_scene(const PwScene *scene) {
  Frame *frame = frame_from_text("version: 1");
  frame->scene = scene;
  frame_reset(frame);
  return frame;
}

PwVec3 random_direction(Random *random) {
  for (;;) {
    PwVec3 v = random_vec3(random, -1, 1);
    if (pw_length(v) > 0.1F && pw_length(v) <= 1)
      return pw_normalize(v);
  }
}

#include "common/weld.h"
#include "stages/fixtures.h"

// A square as two separate triangles. One copy of the origin has a negative zero.
static PwMesh split_square(void) {
  static const PwVec3 positions[] = {{0, 0, 0},     {1, 0, 0}, {1, 1, 0},
                                     {-0.0F, 0, 0}, {1, 1, 0}, {0, 1, 0}};
  return mesh_of_faces(positions, 6, NULL, 2, 3);
}

TEST(equal_vertices_merge_and_keep_their_order) {
  PwMesh mesh = split_square();
  assert_true(pw_weld(&mesh));
  const uint32_t corners[] = {0, 1, 2, 0, 2, 3};
  assert_int_equal(mesh.vertex_count, 4);
  assert_memory_equal(mesh.corners, corners, sizeof corners);
  assert_vec3_near(mesh.positions[3], 0, 1, 0, 0);
  pw_mesh_destroy(&mesh);
}

TEST(any_attribute_keeps_vertices_apart) {
  for (int attribute = 0; attribute < 3; attribute++) {
    PwMesh mesh = split_square();
    mesh.normals = NEW_ARRAY(PwVec3, 6);
    mesh.uvs = NEW_ARRAY(PwVec2, 6);
    mesh.colors = NEW_ARRAY(PwVec3, 6);
    float *const differing[] = {&mesh.normals[4].z, &mesh.uvs[4].y, &mesh.colors[4].x};
    *differing[attribute] = 1;

    uint32_t *by_position = pw_first_equal_vertices(&mesh, PW_WELD_POSITIONS);
    const uint32_t expected[] = {0, 1, 2, 0, 2, 5};
    assert_memory_equal(by_position, expected, sizeof expected);
    free(by_position);

    assert_true(pw_weld(&mesh));
    assert_int_equal(mesh.vertex_count, 5);
    assert_near(mesh.normals[3].z + mesh.uvs[3].y + mesh.colors[3].x, 1, 0);
    pw_mesh_destroy(&mesh);
  }
}

TEST(many_random_lattice_points_merge_into_the_lattice) {
  enum { COUNT = 3000 };
  static PwVec3 positions[COUNT];
  Random random = {2};
  for (int i = 0; i < COUNT; i++) {
    PwVec3 p = random_vec3(&random, 0, 5);
    positions[i] = (PwVec3){floorf(p.x), floorf(p.y), floorf(p.z)};
  }
  PwMesh mesh = mesh_of_faces(positions, COUNT, NULL, COUNT / 3, 3);
  assert_true(pw_weld(&mesh));
  assert_int_equal(mesh.vertex_count, 5 * 5 * 5);
  for (int i = 0; i < COUNT; i++)
    assert_same_floats(mesh.positions[mesh.corners[i]], positions[i]);
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(equal_vertices_merge_and_keep_their_order),
      cmocka_unit_test(any_attribute_keeps_vertices_apart),
      cmocka_unit_test(many_random_lattice_points_merge_into_the_lattice),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

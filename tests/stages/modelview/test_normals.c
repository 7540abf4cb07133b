#include "stages/fixtures.h"

// Two triangles folded by 90 degrees along x: a floor of area 1.5, and a wall of area 2.
static const PwVec3 fold[] = {{0, 0, 0}, {0, 0, 3}, {1, 0, 0}, {0, 0, 0}, {1, 0, 0}, {0, 4, 0}};

static PwVec3 normal_at_corner(const PwMesh *mesh, int corner) {
  return mesh->normals[mesh->corners[corner]];
}

TEST(a_smooth_normal_weights_faces_by_area) {
  PwMesh mesh = mesh_of_faces(fold, 6, NULL, 2, 3);
  assert_true(pw_derive_normals(&mesh, 180));
  assert_int_equal(mesh.vertex_count, 4);
  assert_vec3_near(normal_at_corner(&mesh, 0), 0, 0.6F, 0.8F, 1e-6);
  assert_vec3_near(normal_at_corner(&mesh, 1), 0, 1, 0, 1e-6);
  assert_vec3_near(normal_at_corner(&mesh, 5), 0, 0, 1, 1e-6);
  pw_mesh_destroy(&mesh);
}

TEST(a_fold_beyond_the_crease_angle_stays_sharp) {
  static const struct {
    float degrees;
    uint32_t vertices;
    float normal_y;
  } cases[] = {{0, 6, 1}, {89, 6, 1}, {90, 4, 0.6F}, {91, 4, 0.6F}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    PwMesh mesh = mesh_of_faces(fold, 6, (const uint32_t[]){0, 1, 2, 0, 2, 5}, 2, 3);
    assert_true(pw_derive_normals(&mesh, cases[i].degrees));
    assert_int_equal(mesh.vertex_count, cases[i].vertices);
    assert_near(normal_at_corner(&mesh, 0).y, cases[i].normal_y, 1e-6);
    pw_mesh_destroy(&mesh);
  }
}

TEST(a_seam_in_the_uvs_does_not_show_in_the_normals) {
  PwMesh mesh = mesh_of_faces(fold, 6, NULL, 2, 3);
  mesh.uvs = NEW_ARRAY(PwVec2, 6);
  mesh.uvs[3].x = 1;
  assert_true(pw_derive_normals(&mesh, 180));
  assert_near(mesh.uvs[mesh.corners[3]].x, 1, 0);
  assert_vec3_near(normal_at_corner(&mesh, 3), 0, 0.6F, 0.8F, 1e-6);
  pw_mesh_destroy(&mesh);
}

TEST(a_concave_face_has_its_normal_on_its_front) {
  const PwVec3 dart[] = {{0, 0, 0}, {2, 1, 0}, {4, 0, 0}, {2, 4, 0}};
  PwMesh mesh = mesh_of_faces(dart, 4, NULL, 1, 4);
  assert_true(pw_derive_normals(&mesh, 0));
  for (int corner = 0; corner < 4; corner++)
    assert_vec3_near(normal_at_corner(&mesh, corner), 0, 0, 1, 0);
  pw_mesh_destroy(&mesh);
}

TEST(faces_back_to_back_keep_their_own_normals) {
  PwMesh mesh = mesh_of_faces(fold, 3, (const uint32_t[]){0, 1, 2, 2, 1, 0}, 2, 3);
  assert_true(pw_derive_normals(&mesh, 180));
  assert_vec3_near(normal_at_corner(&mesh, 0), 0, 1, 0, 0);
  assert_vec3_near(normal_at_corner(&mesh, 3), 0, -1, 0, 0);
  pw_mesh_destroy(&mesh);
}

TEST(a_line_gets_no_normal) {
  PwMesh mesh = mesh_of_faces(fold, 2, NULL, 1, 2);
  assert_true(pw_derive_normals(&mesh, 180));
  assert_vec3_near(normal_at_corner(&mesh, 1), 0, 0, 0, 0);
  pw_mesh_destroy(&mesh);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_smooth_normal_weights_faces_by_area),
      cmocka_unit_test(a_fold_beyond_the_crease_angle_stays_sharp),
      cmocka_unit_test(a_seam_in_the_uvs_does_not_show_in_the_normals),
      cmocka_unit_test(a_concave_face_has_its_normal_on_its_front),
      cmocka_unit_test(faces_back_to_back_keep_their_own_normals),
      cmocka_unit_test(a_line_gets_no_normal),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

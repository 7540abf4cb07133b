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

static PwVec3 first_normal(PwMesh mesh, PwNormalWeighting weighting) {
  mesh.weighting = weighting;
  assert_true(pw_derive_normals(&mesh, 180));
  PwVec3 normal = normal_at_corner(&mesh, 0);
  pw_mesh_destroy(&mesh);
  return normal;
}

// A 2 by 1 rectangle facing z, and a triangle facing y with sides 2 and √2 at 45° to each other.
static PwMesh quad_and_triangle(void) {
  const PwVec3 points[] = {{0, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 1, 0}, {1, 0, 1}};
  PwMesh mesh = mesh_of_faces(points, 5, (const uint32_t[]){0, 1, 2, 3, 0, 4, 1, 1}, 2, 4);
  mesh.face_starts[2] = 7;
  return mesh;
}

TEST(each_weighting_gives_its_own_normal) {
  static const PwVec3 sums[] = {[PW_WEIGHT_AREA] = {0, 2, 4},
                                [PW_WEIGHT_EQUAL] = {0, 1, 1},
                                [PW_WEIGHT_AREA_PER_EDGE] = {0, 2 / 3.0F, 4 / 4.0F},
                                [PW_WEIGHT_EDGE_CROSS] = {0, 2, 2},
                                [PW_WEIGHT_ANGLE] = {0, 45, 90}};
  for (size_t i = 0; i < 2 * COUNT_OF(sums); i++) {
    PwVec3 expected = pw_normalize(sums[i / 2]);
    PwMesh mesh = quad_and_triangle();
    if (i % 2 == 1)
      pw_mesh_reverse(&mesh);
    assert_vec3_near(first_normal(mesh, (PwNormalWeighting)(i / 2)), 0, expected.y, expected.z,
                     1e-6);
  }
}

TEST(three_triangles_at_right_angles_match_the_worked_values) {
  const PwVec3 points[] = {{0, 0, 0}, {2, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  const uint32_t corners[] = {0, 1, 2, 0, 2, 3, 0, 3, 1};
  for (int weighting = PW_WEIGHT_AREA; weighting <= PW_WEIGHT_ANGLE; weighting++) {
    PwVec3 normal = first_normal(mesh_of_faces(points, 4, corners, 3, 3), weighting);
    if (weighting == PW_WEIGHT_EQUAL || weighting == PW_WEIGHT_ANGLE)
      assert_vec3_near(normal, 0.57735F, 0.57735F, 0.57735F, 1e-6);
    else
      assert_vec3_near(normal, 1 / 3.0F, 2 / 3.0F, 2 / 3.0F, 1e-6);
  }
}

// Phong's equation 4.1 would give (-3, -2, 11).
TEST(a_warped_polygon_has_the_normal_of_its_projected_areas) {
  const PwVec3 points[] = {{0, 0, 0}, {2, 0, 0}, {3, 1, 1}, {1, 2, 0}, {0, 1, 0}};
  PwMesh mesh = mesh_of_faces(points, 5, NULL, 1, 5);
  assert_vec3_near(pw_mesh_area_normal(&mesh, 0), -2, -1, 8, 0);
  pw_mesh_destroy(&mesh);
}

TEST(a_reflex_corner_counts_by_its_inside_angle) {
  const PwVec3 dart[] = {{0, 0, 0}, {1, -1, 0}, {0, 2, 0}, {-1, -1, 0}};
  PwMesh mesh = mesh_of_faces(dart, 4, NULL, 1, 4);
  PwVec3 area_normal = pw_mesh_area_normal(&mesh, 0);
  mesh.weighting = PW_WEIGHT_ANGLE;
  assert_vec3_near(pw_weighted_normal(&mesh, 0, dart[0], area_normal), 0, 0, 4.712389F, 1e-6);
  mesh.weighting = PW_WEIGHT_EDGE_CROSS;
  assert_vec3_near(pw_weighted_normal(&mesh, 0, dart[0], area_normal), 0, 0, 2, 0);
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
      cmocka_unit_test(each_weighting_gives_its_own_normal),
      cmocka_unit_test(three_triangles_at_right_angles_match_the_worked_values),
      cmocka_unit_test(a_warped_polygon_has_the_normal_of_its_projected_areas),
      cmocka_unit_test(a_reflex_corner_counts_by_its_inside_angle),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

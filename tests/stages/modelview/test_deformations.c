#include "modelview/modelling.h"
#include "stages/modelview/closed_mesh.h"

#include <stdio.h>

static PwDeformation along_y(PwDeformationType type, float amount) {
  return (PwDeformation){
      .type = type, .along = {0, 1, 0}, .towards = {0, 0, 1}, .from = 0, .to = 1, .amount = amount};
}

static PwVec3 moved(PwDeformation deformation, PwVec3 position) {
  return pw_deform(&deformation, (PwMeshPoint){.position = position}, NULL).position;
}

TEST(each_matches_its_worked_values_before_within_and_beyond_its_range) {
  assert_vec3_near(moved(along_y(PW_TAPER, 0.5F), (PwVec3){2, -1, 4}), 2, -1, 4, 0);
  assert_vec3_near(moved(along_y(PW_TAPER, 0.5F), (PwVec3){2, 0.5F, 4}), 1.5F, 0.5F, 3, 0);
  assert_vec3_near(moved(along_y(PW_TAPER, 0.5F), (PwVec3){2, 3, 4}), 1, 3, 2, 0);
  assert_vec3_near(moved(along_y(PW_TWIST, 180), (PwVec3){1, 0.5F, 0}), 0, 0.5F, -1, 1e-6);
  assert_vec3_near(moved(along_y(PW_BEND, 90), (PwVec3){0, 2, 0}), 0, 0.63662F, 1.63662F, 1e-5);
  assert_vec3_near(moved(along_y(PW_BEND, 90), (PwVec3){3, 1, -1}), 3, 1.63662F, 0.63662F, 1e-5);
  assert_vec3_near(moved(along_y(PW_BEND, 90), (PwVec3){3, -1, 2}), 3, -1, 2, 0);
  assert_vec3_near(moved(along_y(PW_BEND, 0), (PwVec3){3, 0.5F, 2}), 3, 0.5F, 2, 0);
}

TEST(a_cylinder_tapered_to_a_point_has_a_cones_normals) {
  PwDeformation taper = along_y(PW_TAPER, 0);
  PwMeshPoint side = pw_taper(&taper, (PwMeshPoint){{0.75F, 1, 0}, {1, 0, 0}}, NULL);
  assert_vec3_near(side.normal, 0.8F, 0.6F, 0, 1e-6);
  PwMeshPoint cap = pw_taper(&taper, (PwMeshPoint){{0.75F, 1, 0}, {0, 1, 0}}, NULL);
  assert_vec3_near(cap.normal, 0, 1, 0, 0);
}

static PwVec3 moved_tangent(PwDeformation deformation, PwVec3 position, PwVec3 tangent) {
  const float h = 0.004F;
  return pw_sub(moved(deformation, pw_along(position, tangent, h)),
                moved(deformation, pw_along(position, tangent, -h)));
}

TEST(normals_stay_at_right_angles_to_the_deformed_surface) {
  Random random = {1};
  PwMat4 axes = pw_identity();
  float worst = 0;
  for (int i = 0; i < 4000; i++) {
    int axis = random_below(&random, 3);
    PwDeformation deformation = {.type = (PwDeformationType)(i % 4),
                                 .along = pw_column(&axes, axis),
                                 .towards =
                                     pw_column(&axes, (axis + 1 + random_below(&random, 2)) % 3),
                                 .from = -0.6F,
                                 .to = 0.6F,
                                 .amount = i % 4 == PW_TAPER ? random_between(&random, 0.3F, 2)
                                                             : random_between(&random, -50, 50),
                                 .factors = random_vec3(&random, 0.5F, 2)};
    PwMeshPoint point = {random_vec3(&random, -1, 1), random_direction(&random)};
    if (fabsf(fabsf(pw_dot(point.position, deformation.along)) - 0.6F) < 0.01F)
      continue; // the surface may have a crease at each end of the range
    PwVec3 tangent = pw_perpendicular(point.normal);
    PwVec3 expected = pw_normalize(
        pw_cross(moved_tangent(deformation, point.position, tangent),
                 moved_tangent(deformation, point.position, pw_cross(point.normal, tangent))));
    float error = pw_length(pw_sub(pw_deform(&deformation, point, NULL).normal, expected));
    assert_near(error, 0, 5e-4);
    worst = pw_max(worst, error);
  }
  printf("normals are within %.1g of finite differences\n", worst);
}

static PwMesh subdivided_cylinder(int segments, float longest) {
  PwMesh coarse;
  PwMesh fine;
  assert_true(pw_shape_create(&coarse, PW_SHAPE_CYLINDER, segments));
  assert_true(pw_subdivide(&fine, &coarse, longest, pw_subdivided_size(&coarse, longest, 1000000)));
  assert_near(enclosed_volume(&fine), enclosed_volume(&coarse), 1e-5);
  pw_mesh_destroy(&coarse);
  return fine;
}

TEST(subdividing_shortens_every_edge_and_opens_no_crack) {
  Random random = {2};
  for (int segments = 3; segments < 20; segments++) {
    float longest = random_between(&random, 0.2F, 1.5F);
    PwMesh mesh = subdivided_cylinder(segments, longest);
    for (uint32_t k = 0; k < 3 * mesh.face_count; k++) {
      const uint32_t *corners = pw_mesh_face(&mesh, k / 3);
      assert_true(pw_length(pw_sub(mesh.positions[corners[k % 3]],
                                   mesh.positions[corners[(k + 1) % 3]])) <= longest);
    }
    PwDeformation bend = along_y(PW_BEND, 40);
    pw_deform_mesh(&bend, &mesh);
    assert_int_equal(open_edges(&mesh), 0);
    pw_mesh_destroy(&mesh);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_matches_its_worked_values_before_within_and_beyond_its_range),
      cmocka_unit_test(a_cylinder_tapered_to_a_point_has_a_cones_normals),
      cmocka_unit_test(normals_stay_at_right_angles_to_the_deformed_surface),
      cmocka_unit_test(subdividing_shortens_every_edge_and_opens_no_crack),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "stages/fixtures.h"

static const PwViewVolume lopsided = {
    .left = 0, .right = 2, .bottom = -1, .top = 3, .near = 1, .far = 3};

TEST(the_frustum_matrix_is_that_of_glfrustum) {
  PwMat4 matrix = pw_frustum(lopsided, NULL);
  assert_matrix_near(matrix, 0, {1, 0, 1, 0}, {0, 0.5F, 0.5F, 0}, {0, 0, -2, -3}, {0, 0, -1, 0});
  assert_vec4_near(pw_project_vertex(&matrix, (PwVec3){0, -1, -1}, NULL), -1, -1, -1, 1, 0);
  assert_vec4_near(pw_project_vertex(&matrix, (PwVec3){6, 9, -3}, NULL), 3, 3, 3, 3, 0);
}

TEST(the_orthographic_matrix_is_that_of_glortho) {
  assert_matrix_near(pw_orthographic(lopsided, NULL), 0, {1, 0, 0, -1}, {0, 0.5F, 0, -0.5F},
                     {0, 0, -1, -2}, {0, 0, 0, 1});
}

TEST(the_field_of_view_is_vertical_and_in_degrees) {
  assert_matrix_near(pw_perspective(60, 2, 2, 6, NULL), 1e-6, {0.8660254F, 0, 0, 0},
                     {0, 1.7320508F, 0, 0}, {0, 0, -2, -6}, {0, 0, -1, 0});
}

TEST(depth_crowds_towards_the_far_plane) {
  PwMat4 matrix = pw_perspective(90, 1, 1, 10, NULL);
  const float distances[] = {1, 2, 5.5F, 10};
  const double depths[] = {0, 5.0 / 9, 10.0 / 11, 1};
  for (size_t i = 0; i < COUNT_OF(distances); i++) {
    PwVec4 clip = pw_project_vertex(&matrix, (PwVec3){0, 0, -distances[i]}, NULL);
    assert_near((1 + clip.z / clip.w) / 2, depths[i], 1e-6);
  }
}

TEST(an_orthographic_camera_fits_its_height) {
  const PwCamera camera = {.projection = PW_ORTHOGRAPHIC, .height = 4, .near = 1, .far = 5};
  assert_matrix_near(pw_camera_projection(&pw_projection_kit, &camera, 2, NULL), 0,
                     {0.25F, 0, 0, 0}, {0, 0.5F, 0, 0}, {0, 0, -0.5F, -1.5F}, {0, 0, 0, 1});
}

TEST(the_stage_does_not_divide_and_gives_a_negative_w_behind_the_eye) {
  PwGeometry eye;
  PwGeometry clip;
  require_memory(pw_geometry_create(&eye, (PwGeometryCounts){.vertices = 2}));
  eye.position_eye[0] = (PwVec3){0, 1, -2};
  eye.position_eye[1] = (PwVec3){1, -1, 1};
  PwMat4 matrix = pw_perspective(90, 1, 1, 3, NULL);
  require_memory(pw_project(&eye, &matrix, &clip));
  assert_vec4_near(clip.position_clip[0], 0, 1, 1, 2, 1e-6);
  assert_vec4_near(clip.position_clip[1], 1, -1, -5, -1, 1e-6);
  assert_null(eye.position_clip);
  pw_geometry_destroy(&clip);
  pw_geometry_destroy(&eye);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_frustum_matrix_is_that_of_glfrustum),
      cmocka_unit_test(the_orthographic_matrix_is_that_of_glortho),
      cmocka_unit_test(the_field_of_view_is_vertical_and_in_degrees),
      cmocka_unit_test(depth_crowds_towards_the_far_plane),
      cmocka_unit_test(an_orthographic_camera_fits_its_height),
      cmocka_unit_test(the_stage_does_not_divide_and_gives_a_negative_w_behind_the_eye),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "stages/fixtures.h"

static const PwVec3 x_axis = {1, 0, 0};
static const PwVec3 y_axis = {0, 1, 0};
static const PwVec3 z_axis = {0, 0, 1};

static PwVec3 moved(PwMat4 matrix, PwVec3 point) {
  return pw_transform_point(&matrix, point);
}

static PwVec3 turned_normal(PwMat4 modelview, PwVec3 normal) {
  PwMat4 matrix = pw_normal_matrix(modelview, NULL);
  return pw_normalize(pw_transform_direction(&matrix, normal));
}

static void assert_is_a_view(PwVec3 eye, PwVec3 target, PwVec3 up) {
  PwMat4 view = pw_look_at(eye, target, up, NULL);
  float distance = pw_length(pw_sub(target, eye));
  assert_vec3_near(moved(view, eye), 0, 0, 0, 1e-4);
  assert_vec3_near(moved(view, target), 0, 0, -distance, 1e-4);
  assert_near(pw_determinant3(view), 1, 1e-5);
  for (int axis = 0; axis < 3; axis++)
    assert_near(pw_length(pw_column(&view, axis)), 1, 1e-5);
}

TEST(look_at_has_the_camera_axes_as_its_rows) {
  PwMat4 view = pw_look_at((PwVec3){3, 0, 4}, pw_grey(0), y_axis, NULL);
  assert_matrix_near(view, 1e-6, {0.8F, 0, -0.6F, 0}, {0, 1, 0, 0}, {0.6F, 0, 0.8F, -5},
                     {0, 0, 0, 1});
}

TEST(up_need_be_neither_unit_length_nor_square_to_the_view) {
  PwMat4 view = pw_look_at((PwVec3){1, 5, 7}, (PwVec3){1, 2, 3}, (PwVec3){0, 9, 0}, NULL);
  assert_matrix_near(view, 1e-5, {1, 0, 0, -1}, {0, 0.8F, -0.6F, 0.2F}, {0, 0.6F, 0.8F, -8.6F},
                     {0, 0, 0, 1});
}

TEST(looking_along_up_still_gives_a_rigid_view) {
  assert_is_a_view((PwVec3){10, 3, 10}, (PwVec3){10, 0, 10}, y_axis);
  assert_is_a_view(pw_grey(0), y_axis, y_axis);
  assert_is_a_view(z_axis, pw_grey(0), z_axis);
  assert_is_a_view((PwVec3){1, 2, 3}, pw_grey(0), (PwVec3){2, 4, 6});
}

TEST(looking_almost_along_up_does_not_shear_the_view) {
  Random random = {3};
  for (int i = 0; i < 500; i++) {
    PwVec3 eye = pw_scale(random_direction(&random), 5);
    assert_is_a_view(eye, pw_grey(0), pw_along(eye, random_direction(&random), 2e-5F));
  }
}

TEST(rotation_is_counter_clockwise_about_an_axis_of_any_length) {
  assert_vec3_near(moved(pw_rotation(z_axis, 90), x_axis), 0, 1, 0, 1e-6);
  assert_vec3_near(moved(pw_rotation(x_axis, 90), y_axis), 0, 0, 1, 1e-6);
  assert_vec3_near(moved(pw_rotation(y_axis, -30), z_axis), -0.5F, 0, 0.8660254F, 1e-6);
  // A third of a turn about the diagonal takes each axis to the next.
  assert_matrix_near(pw_rotation(pw_grey(7), 120), 1e-6, {0, 0, 1, 0}, {1, 0, 0, 0}, {0, 1, 0, 0},
                     {0, 0, 0, 1});
}

TEST(normals_go_by_the_inverse_transpose) {
  PwMat4 stretch = pw_multiply(pw_translation(pw_grey(9)), pw_scaling((PwVec3){2, 1, 1}));
  assert_vec3_near(turned_normal(stretch, (PwVec3){1, 1, 0}), 0.4472136F, 0.8944272F, 0, 1e-6);
  const PwMat4 shear = {{{1, 2, 0, 5}, {0, 1, 0, 6}, {0, 0, 1, 7}, {0, 0, 0, 1}}};
  assert_matrix_near(pw_normal_matrix(shear, NULL), 1e-6, {1, 0, 0, 0}, {-2, 1, 0, 0}, {0, 0, 1, 0},
                     {0, 0, 0, 1});
  assert_vec3_near(turned_normal(pw_scaling((PwVec3){-1, 1, 1}), x_axis), -1, 0, 0, 0);
}

TEST(the_top_of_a_flattened_object_faces_up_from_every_view) {
  PwMat4 flatten = pw_scaling((PwVec3){1, 0, 1});
  assert_vec3_near(turned_normal(flatten, (PwVec3){0.6F, 0.8F, 0}), 0, 1, 0, 1e-6);
  Random random = {4};
  for (int i = 0; i < 200; i++) {
    PwMat4 model = pw_multiply(flatten, pw_rotation(random_direction(&random), 40));
    PwMat4 view = pw_look_at(random_direction(&random), pw_grey(0), y_axis, NULL);
    PwVec3 normal = turned_normal(pw_multiply(view, model), y_axis);
    assert_near(pw_dot(normal, pw_column(&view, 1)), 1, 1e-5);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(look_at_has_the_camera_axes_as_its_rows),
      cmocka_unit_test(up_need_be_neither_unit_length_nor_square_to_the_view),
      cmocka_unit_test(looking_along_up_still_gives_a_rigid_view),
      cmocka_unit_test(looking_almost_along_up_does_not_shear_the_view),
      cmocka_unit_test(rotation_is_counter_clockwise_about_an_axis_of_any_length),
      cmocka_unit_test(normals_go_by_the_inverse_transpose),
      cmocka_unit_test(the_top_of_a_flattened_object_faces_up_from_every_view),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

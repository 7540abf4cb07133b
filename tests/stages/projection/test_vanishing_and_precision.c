#include "stages/fixtures.h"
#include "support/frames.h"

TEST(a_vanishing_point_is_the_direction_over_its_depth) {
  PwMat4 projection = pw_perspective(90, 1, 1, 10, NULL);
  for (int sign = -1; sign <= 1; sign += 2) {
    PwVanishing found = pw_vanishing_point(&projection, pw_scale((PwVec3){3, 1, -2}, (float)sign));
    assert_true(found.exists);
    assert_vec2_near(found.point, 1.5, 0.5, 1e-6);
  }
  assert_false(pw_vanishing_point(&projection, (PwVec3){1, 2, 0}).exists);
  assert_false(pw_vanishing_point(&projection, pw_grey(0)).exists);
  PwMat4 box = pw_orthographic((PwViewVolume){-1, 1, -1, 1, 1, 2}, NULL);
  assert_false(pw_vanishing_point(&box, (PwVec3){3, 1, -2}).exists);
}

TEST(the_axis_meets_the_picture_at_the_orthocentre_of_three_vanishing_points) {
  PwMat4 projection = pw_perspective(70, 1, 1, 10, NULL);
  PwMat4 turn = pw_rotation((PwVec3){1, 2, 0.5F}, 50);
  PwVec3 points[3];
  for (int axis = 0; axis < 3; axis++) {
    PwVec2 point = pw_vanishing_point(&projection, pw_column(&turn, axis)).point;
    points[axis] = (PwVec3){point.x, point.y, 0};
    assert_true(pw_length(points[axis]) > 0.5F);
  }
  for (int i = 0; i < 3; i++)
    assert_near(pw_dot(points[i], pw_sub(points[(i + 1) % 3], points[(i + 2) % 3])), 0, 1e-4);
}

TEST(the_examples_have_as_many_points_as_their_names_say) {
  static const char *const names[] = {"cabinet", "one-point", "two-point", "three-point"};
  for (int i = 0; i < 4; i++) {
    Frame *frame = frame_from_file(names[i], (PwSize){0}, NULL);
    const PwAxisBox world = {"", frame->loaded->bounds, frame->layout.eye_from_world};
    assert_int_equal(pw_vanishing_points(&frame->clip_from_eye, 1, &world, NULL), i);
    frame_destroy(frame);
  }
}

TEST(depth_gaps_are_as_worked_by_hand) {
  PwCamera camera = {.near = 1, .far = 1000};
  assert_near(pw_depth_gap(&camera, 16, 100, NULL), 9990.0 / 65535, 1e-12);
  assert_near(pw_depth_gap(&camera, 0, 100, NULL), 9990.0 / 16777216, 1e-12);
  camera.projection = PW_ORTHOGRAPHIC;
  assert_near(pw_depth_gap(&camera, 8, 100, NULL), 999.0 / 255, 1e-12);
}

TEST(the_matrix_moves_depth_by_one_step_across_a_gap) {
  const PwCamera camera = {.fov_degrees = 50, .near = 2, .far = 30};
  PwMat4 projection = pw_camera_projection(&pw_projection_kit, &camera, 1, NULL);
  for (int distance = 3; distance < 30; distance += 4) {
    float half = (float)pw_depth_gap(&camera, 10, distance, NULL) / 2;
    PwVec4 a = pw_project_vertex(&projection, (PwVec3){0, 0, half - (float)distance}, NULL);
    PwVec4 b = pw_project_vertex(&projection, (PwVec3){0, 0, -half - (float)distance}, NULL);
    assert_near((b.z / b.w - a.z / a.w) / 2 * 1023, 1, 1e-3);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_vanishing_point_is_the_direction_over_its_depth),
      cmocka_unit_test(the_axis_meets_the_picture_at_the_orthocentre_of_three_vanishing_points),
      cmocka_unit_test(the_examples_have_as_many_points_as_their_names_say),
      cmocka_unit_test(depth_gaps_are_as_worked_by_hand),
      cmocka_unit_test(the_matrix_moves_depth_by_one_step_across_a_gap),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

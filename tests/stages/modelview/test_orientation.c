#include "modelview/orientation.h"
#include "stages/fixtures.h"

static const PwEulerOrder XYZ = {{0, 1, 2}};

static PwMat4 euler(PwVec3 angles, PwEulerOrder order) {
  return pw_euler(&pw_modelview_kit, angles, order, NULL, NULL);
}

static PwMat4 part_way(PwTransformType type, PwVec3 from, PwVec3 to, float t) {
  PwTransform turn = {.type = type, .vector = from, .to = to, .t = t, .order = XYZ};
  return pw_interpolate_turn(&pw_modelview_kit, &turn, NULL, NULL);
}

static double degrees_between(PwMat4 a, PwMat4 b) {
  PwMat4 change = pw_multiply(a, pw_transpose(b));
  return acos((double)pw_clamp((change.m[0][0] + change.m[1][1] + change.m[2][2] - 1) / 2, -1, 1)) *
         180 / PW_PI;
}

#define assert_same_matrix(a, b, tolerance)                                                        \
  check_matrix_entries(a, b, tolerance, __FILE__, __LINE__)

TEST(a_shear_adds_one_coordinate_to_another) {
  PwMat4 shear = pw_shear((PwMat4){{{0, 0.5F, 0, 0}, {0, 0, 0, 0}, {2, 0, 0, 0}}});
  assert_vec3_near(pw_transform_point(&shear, (PwVec3){1, 4, 3}), 3, 4, 5, 0);
}

TEST(a_mirror_on_the_diagonal_swaps_two_axes) {
  assert_matrix_near(pw_reflection((PwVec3){3, -3, 0}, NULL, NULL), 1e-6, {0, 1, 0, 0},
                     {1, 0, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1});
}

// Watt and Watt's matrix is for row vectors, so this is its transpose.
TEST(euler_angles_match_the_worked_matrix_and_quaternion) {
  const PwVec3 angles = {30, 45, 60};
  assert_matrix_near(euler(angles, XYZ), 1e-5, {0.35355F, -0.57322F, 0.73920F, 0},
                     {0.61237F, 0.73920F, 0.28033F, 0}, {-0.70711F, 0.35355F, 0.61237F, 0},
                     {0, 0, 0, 1});
  assert_vec4_near(pw_wxyz(pw_quaternion_of_euler(angles, XYZ)), 0.82236F, 0.02226F, 0.43968F,
                   0.36042, 1e-5);
}

TEST(in_gimbal_lock_only_the_difference_of_two_angles_counts) {
  assert_same_matrix(euler((PwVec3){40, 90, 15}, XYZ), euler((PwVec3){25, 90, 0}, XYZ), 1e-6);
  assert_true(degrees_between(euler((PwVec3){40, 45, 15}, XYZ), euler((PwVec3){25, 45, 0}, XYZ)) >
              10);
}

TEST(quaternions_agree_with_euler_angles_in_every_order_and_with_rodrigues) {
  static const PwEulerOrder orders[] = {{{0, 1, 2}}, {{0, 2, 1}}, {{1, 0, 2}},
                                        {{1, 2, 0}}, {{2, 0, 1}}, {{2, 1, 0}}};
  Random random = {1};
  for (int i = 0; i < 600; i++) {
    PwVec3 angles = random_vec3(&random, -360, 360);
    PwQuaternion q = pw_quaternion_of_euler(angles, orders[i % 6]);
    assert_same_matrix(pw_quaternion_matrix(q, NULL, NULL), euler(angles, orders[i % 6]), 2e-6);
    // Neither its length nor its sign matters.
    PwVec3 axis = random_direction(&random);
    float half = (float)pw_radians(angles.x / 2);
    q = (PwQuaternion){-3 * cosf(half), pw_scale(axis, -3 * sinf(half))};
    assert_same_matrix(pw_quaternion_matrix(q, NULL, NULL), pw_rotation(axis, angles.x), 2e-6);
  }
}

// The book's listing would go the long way round to -q.
TEST(slerp_halves_a_quarter_turn_whichever_sign_it_has) {
  const PwQuaternion none = {.w = 1};
  for (int sign = -1; sign <= 1; sign += 2) {
    PwQuaternion quarter = {(float)sign * 0.7071068F, {0, 0, (float)sign * 0.7071068F}};
    assert_vec4_near(pw_wxyz(pw_slerp(none, quarter, 0.5).result), 0.92388F, 0, 0, 0.38268, 1e-5);
  }
  assert_vec4_near(pw_wxyz(pw_slerp(none, none, 0.3).result), 1, 0, 0, 0, 1e-6);
}

TEST(slerp_turns_steadily_by_the_shortest_way) {
  Random random = {2};
  for (int i = 0; i < 300; i++) {
    PwVec3 from = random_vec3(&random, -180, 180);
    PwVec3 to = random_vec3(&random, -180, 180);
    float t = random_between(&random, 0.2F, 0.8F);
    double whole = degrees_between(euler(from, XYZ), euler(to, XYZ));
    PwMat4 between = part_way(PW_SLERP, from, to, t);
    assert_near(degrees_between(euler(from, XYZ), between), t * whole, 0.03);
    assert_near(degrees_between(between, euler(to, XYZ)), (1 - t) * whole, 0.03);
  }
}

// Both sets of angles mean diag(1, -1, -1).
TEST(mixed_angles_wander_between_two_names_for_one_orientation) {
  const PwVec3 from = {180, 0, 0};
  const PwVec3 to = {0, 180, 180};
  assert_matrix_near(part_way(PW_SLERP, from, to, 0.5F), 1e-6, {1, 0, 0, 0}, {0, -1, 0, 0},
                     {0, 0, -1, 0}, {0, 0, 0, 1});
  assert_matrix_near(part_way(PW_MIX_ANGLES, from, to, 0.5F), 1e-6, {0, 0, 1, 0}, {0, 1, 0, 0},
                     {-1, 0, 0, 0}, {0, 0, 0, 1});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_shear_adds_one_coordinate_to_another),
      cmocka_unit_test(a_mirror_on_the_diagonal_swaps_two_axes),
      cmocka_unit_test(euler_angles_match_the_worked_matrix_and_quaternion),
      cmocka_unit_test(in_gimbal_lock_only_the_difference_of_two_angles_counts),
      cmocka_unit_test(quaternions_agree_with_euler_angles_in_every_order_and_with_rodrigues),
      cmocka_unit_test(slerp_halves_a_quarter_turn_whichever_sign_it_has),
      cmocka_unit_test(slerp_turns_steadily_by_the_shortest_way),
      cmocka_unit_test(mixed_angles_wander_between_two_names_for_one_orientation),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "stages/fixtures.h"

static const PwMat4 general = {{{1, 1, 0, 2}, {0, 1, 3, 0}, {0, 0, 1, 1}, {1, 0, 0, 6}}};

TEST(a_product_applies_its_right_factor_first) {
  PwMat4 move = pw_translation((PwVec3){2, 0, 0});
  PwMat4 grow = pw_scaling((PwVec3){3, 4, 5});
  PwMat4 grow_then_move = pw_multiply(move, grow);
  PwMat4 move_then_grow = pw_multiply(grow, move);
  assert_vec3_near(pw_transform_point(&grow_then_move, pw_grey(1)), 5, 4, 5, 0);
  assert_vec3_near(pw_transform_point(&move_then_grow, pw_grey(1)), 9, 4, 5, 0);
  assert_vec3_near(pw_transform_direction(&grow_then_move, pw_grey(1)), 3, 4, 5, 0);
}

TEST(transposing_swaps_rows_and_columns) {
  assert_matrix_near(pw_transpose(general), 0, {1, 0, 0, 1}, {1, 1, 0, 0}, {0, 3, 1, 0},
                     {2, 0, 1, 6});
}

TEST(the_inverse_matches_elimination_by_hand) {
  PwMat4 inverse;
  assert_true(pw_invert(general, &inverse));
  assert_matrix_near(inverse, 1e-6, {6, -6, 18, -5}, {-3, 4, -12, 3}, {1, -1, 4, -1},
                     {-1, 1, -3, 1});
}

TEST(tiny_huge_thin_and_distant_matrices_are_invertible) {
  const PwVec3 scales[] = {{1e-15F, 1e-15F, 1e-15F}, {1e15F, 1e15F, 1e15F}, {1, 1e-9F, 1}};
  for (size_t i = 0; i < COUNT_OF(scales); i++) {
    PwMat4 turned = pw_multiply(pw_rotation((PwVec3){1, 2, 3}, 40), pw_scaling(scales[i]));
    PwMat4 inverse;
    assert_true(pw_invert(pw_multiply(pw_translation(pw_grey(1e9F)), turned), &inverse));
    PwVec3 y_axis = pw_transform_direction(&inverse, pw_column(&turned, 1));
    assert_vec3_near(y_axis, 0, 1, 0, 1e-6);
  }
}

TEST(extreme_projections_are_invertible) {
  PwMat4 inverse;
  assert_true(pw_invert(pw_perspective(0.01F, 100, 1e-6F, 1e9F, NULL), &inverse));
  assert_true(
      pw_invert(pw_orthographic((PwViewVolume){0, 1e-6F, 0, 1e6F, 1e6F, 1000001}, NULL), &inverse));
  assert_near(inverse.m[2][3], -1000000.5, 0);
}

TEST(a_singular_matrix_leaves_the_inverse_alone) {
  PwMat4 inverse = general;
  assert_false(pw_invert(pw_scaling((PwVec3){1, 0, 1}), &inverse));
  assert_same_floats(inverse, general);
}

TEST(a_matrix_that_only_rounding_keeps_from_being_flat_is_singular) {
  Random random = {1};
  for (int i = 0; i < 2000; i++) {
    PwMat4 matrix = pw_rotation(random_direction(&random), 70);
    matrix = pw_multiply(pw_scaling((PwVec3){1, 0, 1}), matrix);
    matrix = pw_multiply(pw_rotation(random_direction(&random), 50), matrix);
    matrix = pw_multiply(pw_rotation(random_direction(&random), 110), matrix);
    PwMat4 inverse;
    assert_false(pw_invert(matrix, &inverse));
  }
}

TEST(a_mirror_has_a_negative_determinant) {
  assert_near(pw_determinant3(pw_scaling((PwVec3){2, -3, 4})), -24, 0);
  assert_near(pw_determinant3(general), 1, 0);
}

TEST(normalizing_survives_zero_tiny_and_huge_vectors) {
  assert_vec3_near(pw_normalize(pw_grey(0)), 0, 0, 0, 0);
  assert_vec3_near(pw_normalize((PwVec3){3e-30F, 0, 4e-30F}), 0.6F, 0, 0.8F, 1e-6);
  assert_vec3_near(pw_normalize((PwVec3){3e30F, 0, 4e30F}), 0.6F, 0, 0.8F, 1e-6);
}

TEST(the_cross_product_is_right_handed_and_keeps_small_differences) {
  assert_vec3_near(pw_cross((PwVec3){1, 2, 3}, (PwVec3){4, 5, 6}), -3, 6, -3, 0);
  // 10001² - 10000 · 10002 = 1, though a float cannot hold the first product.
  assert_vec3_near(pw_cross((PwVec3){10001, 10000, 0}, (PwVec3){10002, 10001, 0}), 0, 0, 1, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_product_applies_its_right_factor_first),
      cmocka_unit_test(transposing_swaps_rows_and_columns),
      cmocka_unit_test(the_inverse_matches_elimination_by_hand),
      cmocka_unit_test(tiny_huge_thin_and_distant_matrices_are_invertible),
      cmocka_unit_test(extreme_projections_are_invertible),
      cmocka_unit_test(a_singular_matrix_leaves_the_inverse_alone),
      cmocka_unit_test(a_matrix_that_only_rounding_keeps_from_being_flat_is_singular),
      cmocka_unit_test(a_mirror_has_a_negative_determinant),
      cmocka_unit_test(normalizing_survives_zero_tiny_and_huge_vectors),
      cmocka_unit_test(the_cross_product_is_right_handed_and_keeps_small_differences),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

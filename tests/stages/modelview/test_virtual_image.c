// Garcia's matrices, against values worked by hand and against Snell's law.
#include "modelview/virtual_image.h"
#include "support/check.h"
#include "support/random.h"

TEST(a_mirror_puts_a_point_as_far_behind_it) {
  PwMat4 mirror = pw_mirror_image((PwVec4){0, 0.6F, 0.8F, -1}, NULL);
  // The point is 2.6 in front, so it moves by 5.2 against the normal.
  PwVec3 image = pw_transform_point(&mirror, (PwVec3){1, 2, 3});
  assert_vec3_near(image, 1, -1.12F, -1.16F, 1e-5);
  assert_vec3_near(pw_transform_point(&mirror, image), 1, 2, 3, 1e-5);
}

TEST(the_paraxial_error_grows_with_the_angle) {
  PwMat4 water = pw_paraxial_image((PwVec4){0, 0, 1, 0}, 0.75F, 1, NULL);
  assert_vec3_near(pw_transform_point(&water, (PwVec3){1, 0, -2}), 1, 0, -1.5F, 1e-6);
  // 2 tan(out) / tan(in), with sin(out) = 0.75 sin(in).
  const double true_depth[][2] = {{0, 1.5}, {10, 1.489901}, {30, 1.401298}, {60, 0.986394}};
  for (int i = 0; i < 4; i++)
    assert_near(2 * pw_apparent_depth(0.75, cos(true_depth[i][0] * PW_PI / 180)), true_depth[i][1],
                1e-6);
}

TEST(the_parallel_matrix_avoids_the_misprinted_sign) {
  PwMat4 glass;
  assert_true(
      pw_parallel_image((PwVec4){0, 0.6F, 0.8F, 0}, 2.0F / 3, (PwVec3){0, 0, -1}, &glass, NULL));
  assert_near(glass.m[2][2], 1.150511, 1e-5); // as printed it would be 0.849489
  assert_vec3_near(pw_transform_point(&glass, (PwVec3){0, 0, -1}), 0, 0.200681F, -1.150511F, 1e-5);
}

TEST(the_parallel_matrix_straightens_every_bent_ray) {
  Random random = {7};
  for (int i = 0; i < 200; i++) {
    PwVec3 normal = pw_normalize(random_vec3(&random, -1, 1));
    PwVec3 sight = pw_normalize(pw_sub(random_vec3(&random, -0.5F, 0.5F), normal));
    PwVec3 entry = random_vec3(&random, -2, 2);
    float ratio = random_between(&random, 0.5F, 1);
    float cosine = -pw_dot(normal, sight);
    PwVec3 bent = pw_along(pw_scale(sight, ratio), normal,
                           ratio * cosine - sqrtf(1 - ratio * ratio * (1 - cosine * cosine)));
    float side = i % 2 ? 1 : -1; // either way round, it is the same plane
    PwVec3 facing = pw_scale(normal, side);
    PwMat4 glass;
    assert_true(pw_parallel_image((PwVec4){facing.x, facing.y, facing.z, -pw_dot(facing, entry)},
                                  ratio, sight, &glass, NULL));
    PwVec3 seen = pw_sub(pw_transform_point(&glass, pw_along(entry, bent, 2)), entry);
    assert_vec3_near(pw_normalize(seen), sight.x, sight.y, sight.z, 1e-4);
  }
}

TEST(past_the_critical_angle_nothing_gets_through) {
  PwMat4 glass;
  assert_false(
      pw_parallel_image((PwVec4){0, 0.8F, 0.6F, 0}, 1.5F, (PwVec3){0, 0, -1}, &glass, NULL));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_mirror_puts_a_point_as_far_behind_it),
      cmocka_unit_test(the_paraxial_error_grows_with_the_angle),
      cmocka_unit_test(the_parallel_matrix_avoids_the_misprinted_sign),
      cmocka_unit_test(the_parallel_matrix_straightens_every_bent_ray),
      cmocka_unit_test(past_the_critical_angle_nothing_gets_through),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

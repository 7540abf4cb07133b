// One ray at a time: where it starts, what it meets and how it bends.
#include "stages/fixtures.h"

static const PwVec3 ahead = {0, 0, -1};

static PwRay ray_from(float x, float y, float z, PwVec3 direction) {
  return (PwRay){{x, y, z}, direction, 0, INFINITY};
}

static PwRay limited(PwRay ray, float t_min, float t_max) {
  return (PwRay){ray.origin, ray.direction, t_min, t_max};
}

// These two give -1 for a miss.
static float sphere_distance(PwRay ray, PwVec3 centre, float radius) {
  float t = 0;
  return pw_hit_sphere(&ray, centre, radius, &t, NULL) ? t : -1;
}

static float triangle_distance(PwRay ray, PwVec3 *weights) {
  static const PwVec3 triangle[] = {{0, 0, -2}, {4, 0, -6}, {0, 4, -2}};
  float t = 0;
  return pw_hit_triangle(&ray, triangle, &t, weights, NULL) ? t : -1;
}

static bool hits_box(PwRay ray, PwBox box) {
  return pw_hit_box(&ray, box, NULL);
}

TEST(an_eye_ray_starts_on_the_near_plane_and_ends_on_the_far_one) {
  const PwCamera camera = {.fov_degrees = 90, .near = 2, .far = 10};
  // It aims at (2, 0.5, -1), which is sqrt(5.25) long.
  PwRay ray = pw_eye_ray(&camera, (PwSize){8, 4}, (PwVec2){8, 1}, NULL);
  assert_vec3_near(ray.origin, 0, 0, 0, 0);
  assert_near(ray.t_min, 2 * sqrt(5.25), 1e-5);
  assert_vec3_near(pw_scale(ray.direction, ray.t_min), 4, 1, -2, 1e-5);
  assert_vec3_near(pw_scale(ray.direction, ray.t_max), 20, 5, -10, 1e-5);
}

TEST(orthographic_eye_rays_are_parallel) {
  const PwCamera camera = {.projection = PW_ORTHOGRAPHIC, .height = 6, .near = 2, .far = 10};
  PwRay ray = pw_eye_ray(&camera, (PwSize){8, 4}, (PwVec2){2, 1}, NULL);
  assert_vec3_near(ray.origin, -3, 1.5F, 0, 0);
  assert_vec3_near(ray.direction, 0, 0, -1, 0);
  assert_near(ray.t_min, 2, 0);
  assert_near(ray.t_max, 10, 0);
}

TEST(a_triangle_is_hit_from_either_side_with_the_same_weights) {
  const PwRay rays[] = {ray_from(1, 2, 0, ahead), ray_from(1, 2, -9, (PwVec3){0, 0, 2}),
                        ray_from(-5, -1, -3, (PwVec3){2, 1, 0}),
                        ray_from(1, 11, 0, (PwVec3){0, -3, -1})};
  for (size_t i = 0; i < COUNT_OF(rays); i++) {
    PwVec3 weights;
    assert_near(triangle_distance(rays[i], &weights), 3, 1e-6);
    assert_vec3_near(weights, 0.25F, 0.25F, 0.5F, 1e-6);
  }
}

TEST(a_triangle_is_missed_beside_behind_edge_on_and_out_of_range) {
  const PwRay straight = ray_from(1, 2, 0, ahead);
  const PwRay rays[] = {ray_from(2.1F, 2, 0, ahead),
                        ray_from(-0.1F, 2, 0, ahead),
                        ray_from(1, -0.1F, 0, ahead),
                        ray_from(1, 2, -4, ahead),
                        ray_from(1, -5, -3, (PwVec3){0, 1, 0}),
                        limited(straight, 0, 2.9F),
                        limited(straight, 3.1F, 9)};
  PwVec3 weights;
  for (size_t i = 0; i < COUNT_OF(rays); i++)
    assert_near(triangle_distance(rays[i], &weights), -1, 0);
  assert_near(triangle_distance(limited(straight, 3, 3), &weights), 3, 0);
}

TEST(a_sphere_gives_its_first_root_within_range) {
  const PwVec3 centre = {0, 0, -10};
  const PwRay ray = ray_from(3, 0, 0, ahead);
  assert_near(sphere_distance(ray, centre, 5), 6, 1e-6);
  assert_near(sphere_distance(ray_from(3, 0, 0, (PwVec3){0, 0, -2}), centre, 5), 3, 1e-6);
  assert_near(sphere_distance(limited(ray, 7, 20), centre, 5), 14, 1e-6);
  assert_near(sphere_distance(limited(ray, 7, 13), centre, 5), -1, 0);
  assert_near(sphere_distance(ray_from(0, 0, -10, ahead), centre, 5), 5, 1e-6);
  assert_near(sphere_distance(ray_from(0, 0, -16, ahead), centre, 5), -1, 0);
  assert_near(sphere_distance(ray, centre, 3), 10, 1e-6);
  assert_near(sphere_distance(ray, centre, 2.99F), -1, 0);
}

TEST(a_small_distant_sphere_keeps_its_outline) {
  const PwVec3 centre = {0, 0, -1e4F};
  assert_near(sphere_distance(ray_from(0.06F, 0, 0, ahead), centre, 0.1F), 9999.92, 2e-3);
  assert_near(sphere_distance(ray_from(0.11F, 0, 0, ahead), centre, 0.1F), -1, 0);
}

TEST(a_box_is_hit_when_the_three_slabs_overlap_within_range) {
  const PwBox box = {{1, 1, -4}, {2, 2, -3}};
  const PwRay straight = ray_from(1.5F, 1.5F, 0, ahead);
  assert_true(hits_box(ray_from(0, 0, 0, (PwVec3){1, 1, -2}), box));
  assert_false(hits_box(ray_from(0, 0, 0, (PwVec3){1, 1, -1}), box));
  assert_true(hits_box(ray_from(1.5F, 1.5F, -3.5F, ahead), box));
  assert_false(hits_box(ray_from(1.5F, 1.5F, -5, ahead), box));
  assert_false(hits_box(ray_from(2.1F, 1.5F, 0, ahead), box));
  assert_false(hits_box(limited(straight, 0, 2.9F), box));
  assert_false(hits_box(limited(straight, 4.1F, 9), box));
}

TEST(a_flat_box_and_a_ray_along_a_side_count_as_hits) {
  const PwBox flat = {{1, 1, -3}, {2, 2, -3}};
  assert_true(hits_box(ray_from(0, 0, 0, (PwVec3){0.5F, 0.5F, -1}), flat));
  assert_true(hits_box(ray_from(1, 2, 0, (PwVec3){-0.0F, 0, -1}), flat));
  assert_true(hits_box(ray_from(0, 1.5F, -3, (PwVec3){1, 0, 0}), flat));
}

TEST(a_ray_that_hits_a_long_triangle_always_hits_its_box) {
  const PwVec3 triangle[] = {{-900, -1, -1}, {800, -1, -1}, {0, -1, 3}};
  const PwBox box = {{-900, -1, -1}, {800, -1, 3}};
  Random random = {20};
  int hits = 0;
  for (int i = 0; i < 5000; i++) {
    PwVec3 near_edge = {random_between(&random, 2, 5), -1, -1};
    near_edge.z += random_between(&random, -1e-4F, 1e-4F);
    PwRay ray = ray_from(0, 0, 0, pw_normalize(near_edge));
    float t = 0;
    PwVec3 weights;
    if (pw_hit_triangle(&ray, triangle, &t, &weights, NULL)) {
      hits++;
      assert_true(hits_box(ray, box));
      assert_true(hits_box(limited(ray, t, t), box));
    }
  }
  assert_in_range(hits, 1000, 4000);
}

TEST(reflection_reverses_the_part_along_the_normal) {
  assert_vec3_near(pw_reflect((PwVec3){0.8F, 0, -0.6F}, (PwVec3){0, 0, 1}), 0.8F, 0, 0.6F, 1e-6);
}

TEST(refraction_follows_snell_up_to_the_critical_angle) {
  const PwVec3 normal = {0, 0, 1};
  PwVec3 out;
  assert_true(pw_refract((PwVec3){0.8F, 0, -0.6F}, normal, 0.75F, &out, NULL));
  assert_vec3_near(out, 0.6F, 0, -0.8F, 1e-6);
  assert_true(pw_refract((PwVec3){0.6F, 0, -0.8F}, normal, 4.0F / 3, &out, NULL));
  assert_vec3_near(out, 0.8F, 0, -0.6F, 1e-6);
  assert_true(pw_refract(ahead, normal, 1.5F, &out, NULL));
  assert_vec3_near(out, 0, 0, -1, 1e-6);
  // Out of glass of index 1.5 it is 41.81 degrees.
  for (int beyond = 0; beyond < 2; beyond++) {
    float angle = (float)pw_radians(beyond ? 41.9 : 41.7);
    PwVec3 in = {sinf(angle), 0, -cosf(angle)};
    assert_int_equal(pw_refract(in, normal, 1.5F, &out, NULL), !beyond);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_eye_ray_starts_on_the_near_plane_and_ends_on_the_far_one),
      cmocka_unit_test(orthographic_eye_rays_are_parallel),
      cmocka_unit_test(a_triangle_is_hit_from_either_side_with_the_same_weights),
      cmocka_unit_test(a_triangle_is_missed_beside_behind_edge_on_and_out_of_range),
      cmocka_unit_test(a_sphere_gives_its_first_root_within_range),
      cmocka_unit_test(a_small_distant_sphere_keeps_its_outline),
      cmocka_unit_test(a_box_is_hit_when_the_three_slabs_overlap_within_range),
      cmocka_unit_test(a_flat_box_and_a_ray_along_a_side_count_as_hits),
      cmocka_unit_test(a_ray_that_hits_a_long_triangle_always_hits_its_box),
      cmocka_unit_test(reflection_reverses_the_part_along_the_normal),
      cmocka_unit_test(refraction_follows_snell_up_to_the_critical_angle),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

// Noise, turbulence, wood and marble.
#include "stages/texturing/renders.h"
#include "texturing/solid.h"

static float noise_at(float x, float y, float z) {
  return pw_noise((PwVec3){x, y, z}, NULL);
}

// Eased, a quarter is 3/16 - 2/64 = 5/32.
TEST(noise_blends_its_lattice_on_both_sides_of_zero) {
  assert_near(noise_at(-2.75F, 4, -1), (27 * noise_at(-3, 4, -1) + 5 * noise_at(-2, 4, -1)) / 32,
              1e-6);
  assert_near(noise_at(1, -0.5F, 0.5F),
              (noise_at(1, -1, 0) + noise_at(1, 0, 0) + noise_at(1, -1, 1) + noise_at(1, 0, 1)) / 4,
              1e-6);
}

// The steepest that an eased blend of -1 and 1 can be is 3.
TEST(noise_is_continuous_and_even_and_unrelated_between_cells) {
  enum { SAMPLES = 40000 };
  Random random = {5};
  double sum = 0;
  double size = 0;
  double likeness = 0;
  for (int i = 0; i < SAMPLES; i++) {
    PwVec3 p = random_vec3(&random, -50, 50);
    float noise = pw_noise(p, NULL);
    assert_near(noise, 0, 1);
    assert_near(noise_at(p.x + 0.01F, p.y, p.z), noise, 0.0301);
    sum += noise;
    size += fabsf(noise);
    likeness += noise * pw_noise(pw_along(p, pw_box_sides[i % 6].out, 2), NULL);
  }
  assert_near(sum / SAMPLES, 0, 0.01);
  assert_near(size / SAMPLES, PW_MEAN_NOISE_SIZE, 0.01);
  assert_near(likeness / SAMPLES, 0, 0.005);
}

TEST(turbulence_adds_the_sizes_of_its_octaves) {
  Random random = {6};
  for (int i = 0; i < 50; i++) {
    PwVec3 p = random_vec3(&random, -5, 5);
    assert_near(pw_turbulence(p, 0, 3, NULL),
                fabsf(pw_noise(p, NULL)) + fabsf(pw_noise(pw_scale(p, 2), NULL)) / 2 +
                    fabsf(pw_noise(pw_scale(p, 4), NULL)) / 4,
                1e-6);
  }
}

// The last octave is the smallest k with 2^-(k + 1) under the pixel: 3, for a pixel of 0.1.
TEST(turbulence_stops_at_the_pixel_without_a_jump) {
  PwVec3 p = {0.3F, -1.7F, 2.2F};
  PwListener counter = {0};
  pw_turbulence(p, 0.1F, 12, &counter);
  assert_int_equal(counter.next, 4 + 1);
  assert_near(pw_turbulence(p, 0.2501F, 12, NULL), pw_turbulence(p, 0.2499F, 12, NULL), 1e-3);
  assert_near(pw_turbulence(p, 5, 2, NULL), 1.5 * PW_MEAN_NOISE_SIZE, 1e-6);
}

TEST(rings_and_veins_worked_by_hand) {
  PwSolid still = {.octaves = 4};
  assert_near(pw_wood(&still, (PwVec3){3, 7, -4}, 0, NULL), 1, 1e-6);
  assert_near(pw_wood(&still, (PwVec3){0, 7, 2.25F}, 0, NULL), 0.125, 1e-6);
  assert_near(pw_marble(&still, (PwVec3){-2, 1, 5}, 0, NULL), 1, 1e-6);
  assert_near(pw_marble(&still, (PwVec3){1 / 6.0F, 1, 5}, 0, NULL), 0.125, 1e-6);
}

TEST(from_far_away_each_solid_is_its_own_mean) {
  enum { SAMPLES = 20000 };
  Random random = {7};
  for (PwSolidType type = PW_SOLID_NOISE; type <= PW_SOLID_MARBLE; type++) {
    PwSolid solid = {type, 1, 1, 4, {pw_grey(0), pw_grey(1)}};
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++)
      sum += pw_solid_texel(&solid, (PwPatch){.centre = random_vec3(&random, -40, 40)}, NULL).x;
    assert_near(pw_solid_texel(&solid, (PwPatch){pw_grey(0.3F), {2, 0, 0}, {0, 2, 0}}, NULL).x,
                sum / SAMPLES, 0.02);
    assert_near(pw_solid_texel(&solid, (PwPatch){.centre = pw_grey(1e30F)}, NULL).x, 0.5, 0.5);
  }
}

// The rasterizer takes a pixel's size from a derivative, and a ray from its neighbour a whole pixel
// away. With wide pixels those differ by some per cent, and so does the fading of fine detail. A
// narrow view makes them agree, and leaves the wood its rings.
static Frame *block(const char *renderer, const char *solid, int moved) {
  return rendered(
      SETTINGS("renderer", renderer),
      "image: {width: 32, height: 32}\ncamera: {eye: [%d, 3, 4], target: [%d, 0, 0], fov: 6}\n"
      "objects: [{shape: cube, material: {texture: %s}, transform: [{translate: [%d, 0, 0]}]}]",
      moved + 2, moved, solid, moved);
}

TEST(a_solid_moves_with_its_object_and_rays_see_the_same) {
  static const char *const solids[] = {"noise", "turbulence", "wood", "marble"};
  for (int i = 0; i < 4; i++) {
    Frame *drawn = block("raster", solids[i], 0);
    Frame *traced = block("raytrace", solids[i], 7);
    Frame *other = block("raster", solids[(i + 1) % 4], 0);
    assert_near(mean_gap(drawn, drawn->colors.texel, traced, colors_of(traced)->texel), 0, 0.001);
    assert_true(mean_gap(drawn, drawn->colors.texel, other, other->colors.texel) > 0.1);
    frame_destroy(drawn);
    frame_destroy(traced);
    frame_destroy(other);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(noise_blends_its_lattice_on_both_sides_of_zero),
      cmocka_unit_test(noise_is_continuous_and_even_and_unrelated_between_cells),
      cmocka_unit_test(turbulence_adds_the_sizes_of_its_octaves),
      cmocka_unit_test(turbulence_stops_at_the_pixel_without_a_jump),
      cmocka_unit_test(rings_and_veins_worked_by_hand),
      cmocka_unit_test(from_far_away_each_solid_is_its_own_mean),
      cmocka_unit_test(a_solid_moves_with_its_object_and_rays_see_the_same),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

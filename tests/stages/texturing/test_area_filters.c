// The summed-area and EWA filters.
#include "stages/texturing/renders.h"

static PwTexture random_greys(PwSize size, Random *random) {
  float *values = NEW_ARRAY(float, pw_pixel_count(size));
  for (size_t i = 0; i < pw_pixel_count(size); i++)
    values[i] = random_between(random, 0, 1);
  PwTexture texture = grey_texture(size, values);
  free(values);
  return texture;
}

static PwColorSum *lend_table(PwTexture *texture) {
  PwColorSum *table = pw_summed_area_create(&texture->levels[0]);
  assert_non_null(table);
  texture->summed_area = table;
  return table;
}

TEST(the_table_and_a_block_worked_by_hand) {
  PwTexture texture = grey_texture((PwSize){3, 3}, (const float[]){1, 2, 3, 4, 5, 6, 7, 8, 9});
  PwColorSum *table = lend_table(&texture);
  const int expected[16] = {0, 0, 0, 0, 0, 1, 3, 6, 0, 5, 12, 21, 0, 12, 27, 45};
  for (int i = 0; i < 16; i++)
    assert_near(table[i].green, expected[i], 0);
  PwSampler sampler = {.kit = &pw_texturing_kit, .texture = &texture};
  PwFootprint block = {{2 / 3.0F, 2 / 3.0F}, {2 / 3.0F, 0}, {0, 2 / 3.0F}};
  assert_near(pw_summed_area(&sampler, &block, NULL).x, 28 / 4.0, 1e-5);
  free(table);
  pw_texture_destroy(&texture);
}

static double mean_by_visiting(const PwSampler *sampler, PwVec2 low, PwVec2 high) {
  double sum = 0;
  for (int y = (int)floorf(low.y); (float)y < high.y; y++)
    for (int x = (int)floorf(low.x); (float)x < high.x; x++)
      sum += pw_texel(sampler, 0, (PwPixel){x, y}, 1, NULL).x *
             (fmin(x + 1, high.x) - fmax(x, low.x)) * (fmin(y + 1, high.y) - fmax(y, low.y));
  return sum / ((high.x - low.x) * (high.y - low.y));
}

TEST(four_taps_give_the_mean_of_any_box_under_every_wrap) {
  Random random = {1};
  PwTexture texture = random_greys((PwSize){5, 3}, &random);
  PwColorSum *table = lend_table(&texture);
  for (int i = 0; i < 1800; i++) {
    PwSampler sampler = {&pw_texturing_kit, &texture, {i % 3, i / 3 % 3}};
    PwVec3 at = random_vec3(&random, -20, 20);
    PwVec3 half = random_vec3(&random, 0.5F, i % 2 ? 2 : 18);
    PwFootprint footprint = {
        {at.x / 5, at.y / 3}, {half.x / 5, -half.y / 3}, {half.x / 5, half.y / 3}};
    assert_near(pw_summed_area(&sampler, &footprint, NULL).x,
                mean_by_visiting(&sampler, (PwVec2){at.x - half.x, at.y - half.y},
                                 (PwVec2){at.x + half.x, at.y + half.y}),
                2e-5);
  }
  free(table);
  pw_texture_destroy(&texture);
}

// The sums there pass 500,000, where floats are 0.03 apart or more.
TEST(magnifying_the_far_corner_of_a_large_table_is_bilinear) {
  Random random = {2};
  PwTexture texture = random_greys((PwSize){1024, 1024}, &random);
  PwColorSum *table = lend_table(&texture);
  PwSampler sampler = {.kit = &pw_texturing_kit, .texture = &texture};
  for (int i = 0; i < 200; i++) {
    PwFootprint footprint = {
        .uv = {random_between(&random, 0.99F, 1), random_between(&random, 0.99F, 1)}};
    assert_near(pw_summed_area(&sampler, &footprint, NULL).x,
                pw_bilinear(&sampler, &footprint, NULL).x, 1e-6);
  }
  free(table);
  pw_texture_destroy(&texture);
}

// With the misprint, B would be -2 (2 × 3 + 1 × 3) = -18.
TEST(the_ellipse_worked_by_hand) {
  PwEllipse e = pw_footprint_ellipse(&(PwFootprint){{0, 0}, {2, 0.5F}, {1, 3}}, (PwSize){1, 1});
  assert_near(e.a, 9.25, 0);
  assert_near(e.b, -8, 0);
  assert_near(e.c, 5, 0);
  assert_near(e.f, 30.25, 0);
  PwEllipse leaning =
      pw_footprint_ellipse(&(PwFootprint){{0, 0}, {3, 2}, {-0.8F, 0.3F}}, (PwSize){1, 2});
  assert_vec2_near(pw_ellipse_radii(leaning), 5, 1, 1e-5);
}

// Widened, the ellipse is a circle of radius 1. A quarter of the way from one centre to the next,
// the bells are exp(-1/8) - exp(-2) = 0.747162 and exp(-9/8) - exp(-2) = 0.189317.
TEST(ewa_magnifies_smoothly_and_keeps_each_texel_at_its_centre) {
  PwTexture texture = grey_texture((PwSize){2, 1}, (const float[]){0, 1});
  PwSampler sampler = {.kit = &pw_texturing_kit, .texture = &texture};
  assert_near(pw_ewa(&sampler, &(PwFootprint){.uv = {0.375F, 0.5F}}, NULL).x, 0.202158, 1e-5);
  float last = 0;
  for (int i = 0; i <= 100; i++) {
    float value = pw_ewa(&sampler, &(PwFootprint){.uv = {0.25F + (float)i / 200, 0.5F}}, NULL).x;
    assert_true(value >= last && value < last + 0.02F);
    last = value;
  }
  assert_near(last, 1, 1e-6);
  pw_texture_destroy(&texture);
}

TEST(any_footprint_has_a_bounded_cost_and_a_colour_from_the_texture) {
  static const float sizes[] = {0, 1e-20F, 1e-3F, 0.02F, 0.2F, 3, 1e4F, 1e30F, INFINITY, NAN};
  Random random = {3};
  uint64_t most = 0;
  for (int shape = 0; shape < 3; shape++) {
    PwTexture texture =
        random_greys((const PwSize[]){{256, 256}, {300, 1}, {1, 1}}[shape], &random);
    PwColorSum *table = lend_table(&texture);
    for (int i = 0; i < 3000; i++) {
      PwVec3 at = pw_scale(random_vec3(&random, -1, 1), sizes[random_below(&random, 10)]);
      PwVec3 x = pw_scale(random_vec3(&random, -1, 1), sizes[random_below(&random, 10)]);
      PwVec3 y = pw_scale(random_vec3(&random, -1, 1), sizes[random_below(&random, 10)]);
      PwFootprint footprint = {{at.x, at.y}, {x.x, x.y}, {y.x, y.y}};
      PwSampler sampler = {&pw_texturing_kit, &texture, {i % 3, i / 3 % 3}};
      PwListener counter = {0};
      assert_near(pw_ewa(&sampler, &footprint, &counter).x, 0.5, 0.5001);
      assert_near(pw_summed_area(&sampler, &footprint, NULL).x, 0.5, 0.5001);
      most = counter.next > most ? counter.next : most;
    }
    free(table);
    pw_texture_destroy(&texture);
  }
  assert_in_range(most, 100, 520); // π × √(48² + 1) × √(3² + 1) is 477
}

enum { WIDTH = 64, HEIGHT = 32, FINER = 16 };

static Frame *grazing_board(const char *filter, int finer) {
  return rendered(SETTINGS("texturing.filter", filter),
                  "image: {width: %d, height: %d}\nambient: 1\nlights: []\n"
                  "camera: {eye: [0, 1, 0], target: [1.5, 0, -4], fov: 24, near: 0.5, far: 200}\n"
                  "objects: [{shape: plane, transform: [{scale: 100}], material: {texture: "
                  "{checker: {colors: [1, 0]}}, mapping: {repeat: 40}}}]",
                  WIDTH * finer, HEIGHT * finer);
}

TEST(ewa_is_nearer_than_trilinear_to_a_supersampled_grazing_checkerboard) {
  static const char *const filters[] = {"nearest", "bilinear", "trilinear", "summed-area", "ewa"};
  static double truth[WIDTH * HEIGHT];
  Frame *fine = grazing_board("nearest", FINER);
  for (size_t i = 0; i < pw_pixel_count(fine->scene->size); i++) {
    PwPixel pixel = pw_pixel_at(fine->scene->size, i);
    truth[pixel.y / FINER * WIDTH + pixel.x / FINER] += fine->colors.color[i].x / (FINER * FINER);
  }
  frame_destroy(fine);
  double errors[5] = {0};
  for (int k = 0; k < 5; k++) {
    Frame *frame = grazing_board(filters[k], 1);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
      errors[k] += pow(frame->colors.color[i].x - truth[i], 2);
    errors[k] = sqrt(errors[k] / (WIDTH * HEIGHT));
    print_message("%-11s is %.4f (RMS) from %d samples a pixel\n", filters[k], errors[k],
                  FINER * FINER);
    frame_destroy(frame);
  }
  assert_true(errors[4] < 0.6 * errors[2]);
  assert_true(errors[3] < errors[2] && errors[2] < errors[0]);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_table_and_a_block_worked_by_hand),
      cmocka_unit_test(four_taps_give_the_mean_of_any_box_under_every_wrap),
      cmocka_unit_test(magnifying_the_far_corner_of_a_large_table_is_bilinear),
      cmocka_unit_test(the_ellipse_worked_by_hand),
      cmocka_unit_test(ewa_magnifies_smoothly_and_keeps_each_texel_at_its_centre),
      cmocka_unit_test(any_footprint_has_a_bounded_cost_and_a_colour_from_the_texture),
      cmocka_unit_test(ewa_is_nearer_than_trilinear_to_a_supersampled_grazing_checkerboard),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

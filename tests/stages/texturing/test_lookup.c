#include "stages/fixtures.h"

// Red is a texel's column and green its row. Blue is the number of the level, which a real
// pyramid could not show.
static PwVec3 level_0[16], level_1[4], level_2[1];
static const PwTexture texture = {.level_count = 3,
                                  .levels = {{4, 4, level_0}, {2, 2, level_1}, {1, 1, level_2}}};
static const PwWrapping repeat = {PW_WRAP_REPEAT, PW_WRAP_REPEAT};

static const PwTexture *numbered_texture(void) {
  for (int level = 0; level < texture.level_count; level++) {
    const PwImage *image = &texture.levels[level];
    for (int y = 0; y < image->height; y++)
      for (int x = 0; x < image->width; x++)
        image->texels[y * image->width + x] = (PwVec3){x, y, level};
  }
  return &texture;
}

// The pixel is `span` texels wide.
static PwVec3 look_up(PwFilter *filter, PwWrapping wrap, float u, float v, float span) {
  PwSampler sampler = {&pw_texturing_kit, numbered_texture(), wrap};
  return filter(&sampler, &(PwFootprint){{u, v}, {span / 4, 0}, {0, 0}}, NULL);
}

TEST(each_wrap_mode_has_its_pattern) {
  // For the indices from -7 to 7, in a texture 3 wide.
  const char *const patterns[] = {[PW_WRAP_REPEAT] = "201201201201201",
                                  [PW_WRAP_CLAMP] = "000000001222222",
                                  [PW_WRAP_MIRROR] = "001221001221001"};
  for (PwWrap wrap = 0; wrap < COUNT_OF(patterns); wrap++)
    for (int index = -7; index <= 7; index++) {
      assert_int_equal(pw_wrap(index, 3, wrap), patterns[wrap][index + 7] - '0');
      assert_int_equal(pw_wrap(index, 1, wrap), 0);
    }
}

TEST(nearest_takes_the_texel_that_holds_uv) {
  assert_vec3_near(look_up(pw_nearest, repeat, 0.24F, 0.5F, 8), 0, 2, 0, 0);
  assert_vec3_near(look_up(pw_nearest, repeat, 1, -0.01F, 8), 0, 3, 0, 0);
  PwWrapping mixed = {PW_WRAP_CLAMP, PW_WRAP_MIRROR};
  assert_vec3_near(look_up(pw_nearest, mixed, 1.3F, 1.3F, 8), 3, 2, 0, 0);
}

TEST(bilinear_blends_between_texel_centres_and_across_the_seam) {
  assert_vec3_near(look_up(pw_bilinear, repeat, 0.375F, 0.625F, 8), 1, 2, 0, 0);
  assert_vec3_near(look_up(pw_bilinear, repeat, 0.4375F, 0.3125F, 8), 1.25F, 0.75F, 0, 0);
  assert_vec3_near(look_up(pw_bilinear, repeat, 0, 0.9375F, 8), 1.5F, 2.25F, 0, 0);
  PwWrapping mixed = {PW_WRAP_CLAMP, PW_WRAP_MIRROR};
  assert_vec3_near(look_up(pw_bilinear, mixed, 0, 1.25F, 8), 0, 2.5F, 0, 0);
}

TEST(the_level_is_log2_of_the_longer_side_in_texels) {
  const PwSize size = {64, 32};
  PwFootprint footprint = {.per_x = {3.0F / 64, 4.0F / 32}, .per_y = {0, -2.0F / 32}};
  assert_near(pw_mip_level(&footprint, size, NULL), 2.3219281, 1e-6);
  footprint.per_x = (PwVec2){0, 0};
  assert_near(pw_mip_level(&footprint, size, NULL), 1, 1e-6);
  assert_near(pw_mip_level(&footprint, (PwSize){64, 4}, NULL), -2, 1e-6);
}

TEST(trilinear_blends_two_levels_and_stops_at_either_end) {
  assert_vec3_near(look_up(pw_trilinear, repeat, 0.5F, 0.5F, 0), 1.5F, 1.5F, 0, 0);
  assert_vec3_near(look_up(pw_trilinear, repeat, 0.5F, 0.5F, 0.5F), 1.5F, 1.5F, 0, 0);
  assert_vec3_near(look_up(pw_trilinear, repeat, 0.375F, 0.75F, 2), 0.25F, 1, 1, 0);
  // log2(3) = 1.585, so level 1 counts for 0.415.
  assert_vec3_near(look_up(pw_trilinear, repeat, 0.5F, 0.75F, 3), 0.2075187F, 0.4150375F,
                   1.5849625F, 1e-6);
  assert_vec3_near(look_up(pw_trilinear, repeat, 0.5F, 0.5F, 1000), 0, 0, 2, 0);
}

TEST(any_uv_at_all_gives_a_colour_from_the_texture) {
  PwFilter *const filters[] = {pw_nearest, pw_bilinear, pw_trilinear};
  const float values[] = {-1e-30F, 1e12F, -1e12F, 3e38F, -INFINITY, NAN};
  for (size_t filter = 0; filter < COUNT_OF(filters); filter++)
    for (PwWrap wrap = 0; wrap <= PW_WRAP_MIRROR; wrap++)
      for (size_t i = 0; i < COUNT_OF(values); i++) {
        float wild = values[i];
        PwVec3 color = look_up(filters[filter], (PwWrapping){wrap, wrap}, wild, wild, wild);
        assert_vec3_near(color, 1.5F, 1.5F, 1, 1.5);
      }
}

TEST(the_texel_and_the_vertex_colour_tint_all_but_the_highlight) {
  PwMaterial material = {.texture = numbered_texture()};
  const PwFootprint footprint = {{0.625F, 0.875F}, {0.01F, 0}, {0, 0.01F}};
  const PwLighting light = {pw_grey(0.1F), pw_grey(0.4F), pw_grey(0.25F)};
  const PwVec3 tint = {0.5F, 1, 1};
  PwTextured result = pw_texture_point(&pw_texturing_kit, &material, &footprint, tint, light, NULL);
  assert_vec3_near(result.color, 0.75F, 1.75F, 0.25F, 1e-6);
  assert_near(result.mip, 0, 0);
  material.texture = NULL;
  result = pw_texture_point(&pw_texturing_kit, &material, &footprint, tint, light, NULL);
  assert_vec3_near(result.color, 0.5F, 0.75F, 0.75F, 1e-6);
}

static const PwSize image = {200, 100};

// By the textbook's route: weights on the screen, each divided by its w.
static double u_at(const PwVertex corners[3], double x, double y) {
  double u_over_w = 0;
  double one_over_w = 0;
  for (int i = 0; i < 3; i++) {
    PwVec4 p = corners[(i + 1) % 3].position_clip;
    PwVec4 q = corners[(i + 2) % 3].position_clip;
    double area = ((double)p.x / p.w - x) * ((double)q.y / q.w - y) -
                  ((double)p.y / p.w - y) * ((double)q.x / q.w - x);
    u_over_w += area * corners[i].uv.x / corners[i].position_clip.w;
    one_over_w += area / corners[i].position_clip.w;
  }
  return u_over_w / one_over_w;
}

TEST(the_footprint_matches_finite_differences_at_any_scale) {
  const float scales[] = {1, 1e-9F, 1e9F};
  const PwVec2 spots[] = {{-0.6F, -0.6F}, {0.6F, -0.6F}, {0, 0.6F}};
  const PwVec3 weights = {0.2F, 0.3F, 0.5F};
  Random random = {16};
  for (int round = 0; round < 600; round++) {
    PwVertex corners[3];
    PwVec3 point = pw_grey(0);
    for (int i = 0; i < 3; i++) {
      PwVec3 r = random_vec3(&random, -0.3F, 0.3F);
      PwVec2 spot = spots[round % 2 ? i : 2 - i];
      float w = scales[round % 3] * random_between(&random, 1, 8);
      PwVec4 p = {w * (spot.x + r.x), w * (spot.y + r.y), 0, w};
      corners[i] = (PwVertex){.position_clip = p, .uv = {10 * r.z, -20 * r.z}};
      point = pw_along(point, (PwVec3){p.x, p.y, p.w}, pw_component(weights, i));
    }
    double x = point.x / point.z;
    double y = point.y / point.z;
    const double step = 1e-4;
    double per_x = (u_at(corners, x + step, y) - u_at(corners, x - step, y)) / step / image.width;
    double per_y = (u_at(corners, x, y - step) - u_at(corners, x, y + step)) / step / image.height;
    PwFootprint footprint = pw_sample_footprint(corners, weights, image, NULL);
    assert_vec2_near(footprint.uv, u_at(corners, x, y), -2 * u_at(corners, x, y), 1e-4);
    assert_vec2_near(footprint.per_x, per_x, -2 * per_x, 1e-5);
    assert_vec2_near(footprint.per_y, per_y, -2 * per_y, 1e-5);
  }
}

TEST(a_line_has_no_footprint) {
  const PwVertex start = {.position_clip = {0.1F, 0.2F, 0, 1}};
  const PwVertex end = {.position_clip = {0.7F, 0.9F, 0, 3}, .uv = {1, 1}};
  PwFootprint footprint = pw_sample_footprint((const PwVertex[]){start, end, end},
                                              (PwVec3){0.75F, 0.25F, 0}, image, NULL);
  assert_vec2_near(footprint.uv, 0.25, 0.25, 0);
  assert_vec2_near(footprint.per_x, 0, 0, 0);
  assert_vec2_near(footprint.per_y, 0, 0, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_wrap_mode_has_its_pattern),
      cmocka_unit_test(nearest_takes_the_texel_that_holds_uv),
      cmocka_unit_test(bilinear_blends_between_texel_centres_and_across_the_seam),
      cmocka_unit_test(the_level_is_log2_of_the_longer_side_in_texels),
      cmocka_unit_test(trilinear_blends_two_levels_and_stops_at_either_end),
      cmocka_unit_test(any_uv_at_all_gives_a_colour_from_the_texture),
      cmocka_unit_test(the_texel_and_the_vertex_colour_tint_all_but_the_highlight),
      cmocka_unit_test(the_footprint_matches_finite_differences_at_any_scale),
      cmocka_unit_test(a_line_has_no_footprint),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

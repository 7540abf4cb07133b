// Making textures, and encoding colours.
#include "stages/fixtures.h"

static PwTexture grey_texture(int width, int height, const float *values) {
  PwImage image;
  PwTexture texture;
  require_memory(pw_image_create(&image, width, height));
  for (int i = 0; i < width * height; i++)
    image.texels[i] = pw_grey(values[i]);
  require_memory(pw_texture_create(&texture, image));
  return texture;
}

TEST(each_level_averages_the_one_below) {
  PwTexture texture = grey_texture(4, 2, (const float[]){0, 1, 2, 3, 4, 5, 6, 7});
  assert_int_equal(texture.level_count, 3);
  assert_near(texture.levels[1].texels[0].x, 2.5, 0);
  assert_near(texture.levels[1].texels[1].x, 4.5, 0);
  assert_near(texture.levels[2].texels[0].x, 3.5, 0);
  pw_texture_destroy(&texture);
}

TEST(an_odd_size_shares_its_middle_texel) {
  for (int upright = 0; upright < 2; upright++) {
    PwTexture texture =
        grey_texture(upright ? 1 : 5, upright ? 5 : 1, (const float[]){1, 2, 4, 8, 16});
    assert_near(texture.levels[1].texels[0].x, (1 + 2 + 2) / 2.5, 1e-6);
    assert_near(texture.levels[1].texels[1].x, (2 + 8 + 16) / 2.5, 1e-5);
    pw_texture_destroy(&texture);
  }
}

TEST(the_top_of_any_pyramid_is_the_mean_of_the_image) {
  enum { LARGEST = 23 };
  Random random = {15};
  float values[LARGEST * LARGEST];
  for (int height = 1; height <= LARGEST; height++)
    for (int width = 1; width <= LARGEST; width++) {
      double sum = 0;
      for (int i = 0; i < width * height; i++) {
        values[i] = random_between(&random, 0, 1);
        sum += values[i];
      }
      PwTexture texture = grey_texture(width, height, values);
      assert_int_equal(texture.level_count, 1 + (int)log2(pw_max_int(width, height)));
      assert_near(texture.levels[texture.level_count - 1].texels[0].x, sum / (width * height),
                  1e-5);
      pw_texture_destroy(&texture);
    }
}

TEST(a_checker_alternates_from_its_first_colour_at_the_bottom_left) {
  const int counts[] = {1, 3, 8, 100};
  for (size_t i = 0; i < COUNT_OF(counts); i++) {
    PwImage image;
    require_memory(pw_checker_create(&image, counts[i], pw_grey(1), pw_grey(2)));
    assert_int_equal(image.width, image.height);
    for (int y = 0; y < image.height; y++)
      for (int x = 0; x < image.width; x++) {
        int column = (int)((x + 0.5) / image.width * counts[i]);
        int row = (int)((y + 0.5) / image.height * counts[i]);
        assert_near(image.texels[y * image.width + x].x, column % 2 == row % 2 ? 1 : 2, 0);
      }
    free(image.texels);
  }
}

TEST(srgb_follows_its_straight_part_and_its_curve) {
  assert_near(pw_srgb_decode(10.0F / 255), 0.00303527, 1e-8);
  assert_near(pw_srgb_decode(0.5F), 0.2140411, 1e-6);
  assert_near(pw_srgb_decode(1), 1, 1e-6);
  assert_near(pw_srgb_encode(0.001F), 0.01292, 1e-8);
  assert_near(pw_srgb_encode(0.5F), 0.7353570, 1e-6);
}

TEST(every_byte_survives_decoding_and_encoding) {
  for (int byte = 0; byte < 256; byte++) {
    assert_int_equal(pw_encode_byte(pw_srgb_decode(byte / 255.0F), PW_ENCODING_SRGB), byte);
    assert_int_equal(pw_encode_byte(byte / 255.0F, PW_ENCODING_LINEAR), byte);
  }
}

TEST(bytes_are_clamped_and_rounded) {
  assert_int_equal(pw_encode_byte(0.5F, PW_ENCODING_SRGB), 188);
  assert_int_equal(pw_encode_byte(0.5F, PW_ENCODING_LINEAR), 128);
  assert_int_equal(pw_encode_byte(1.2F, PW_ENCODING_LINEAR), 255);
  assert_int_equal(pw_encode_byte(-1, PW_ENCODING_SRGB), 0);
  assert_int_equal(pw_encode_byte(NAN, PW_ENCODING_SRGB), 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_level_averages_the_one_below),
      cmocka_unit_test(an_odd_size_shares_its_middle_texel),
      cmocka_unit_test(the_top_of_any_pyramid_is_the_mean_of_the_image),
      cmocka_unit_test(a_checker_alternates_from_its_first_colour_at_the_bottom_left),
      cmocka_unit_test(srgb_follows_its_straight_part_and_its_curve),
      cmocka_unit_test(every_byte_survives_decoding_and_encoding),
      cmocka_unit_test(bytes_are_clamped_and_rounded),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

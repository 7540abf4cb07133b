// The shadow methods on small scenes that can be worked by hand.
#include "pipeline/lighting.h"
#include "pipeline/walk.h"
#include "shading/shadows.h"
#include "stages/fixtures.h"
#include "support/frames.h"

static const char *const methods[] = {"planar", "map", "volume"};

// Without the minus sign, which Garcia's text drops, it would be (-11.5, -6.5, 12).
TEST(the_matrix_slides_a_point_along_its_ray) {
  const PwVec3 point = {1, 1, 2};
  PwVec4 shadow;
  PwShadowPlane plane =
      pw_shadow_plane(pw_grey(0), (PwVec3){0, 0, -3}, (PwVec4){-4, -2, 6, 1}, NULL);
  pw_flatten(&plane, &point, 1, &shadow, NULL);
  assert_vec3_near(pw_divide_by_w(shadow), 3.5, 2.5, 0, 1e-6);
  plane = pw_shadow_plane((PwVec3){0, 0, 1}, (PwVec3){0, 0, 1}, (PwVec4){0.6F, 0, 0.8F, 0}, NULL);
  pw_flatten(&plane, &point, 1, &shadow, NULL);
  assert_vec3_near(pw_divide_by_w(shadow), 0.25, 1, 1, 1e-6);
}

// The mean of these depths is 22.9, which would put the point wholly in shadow.
TEST(filtering_averages_answers_and_not_depths) {
  float depths[9] = {50, 50, 50, 50, 1.2F, 1.2F, 1.2F, 1.2F, 1.2F};
  PwShadowMap map = {.size = 3, .depths = depths};
  assert_near(pw_percentage_closer(&map, (PwVec2){1.5F, 1.5F}, 49.8F, (PwBias){0}, 3, NULL),
              4.0 / 9, 1e-6);
  assert_near(pw_percentage_closer(&map, (PwVec2){0.9F, 1.9F}, 49.8F, (PwBias){0}, 1, NULL), 1, 0);
  assert_near(pw_percentage_closer(&map, (PwVec2){1.2F, 0.8F}, 49.8F, (PwBias){0}, 2, NULL), 0.75,
              0);
  // The right column's centres are one texel across, so they alone are forgiven 49.
  PwBias bias = {9, {40, 0}};
  assert_near(pw_percentage_closer(&map, (PwVec2){1.5F, 1.5F}, 49.8F, bias, 3, NULL), 6.0 / 9,
              1e-6);
}

// We look straight down on a floor, with pixel (x, y) at x - 7.5 and z = y - 7.5.
static Frame *floor_under(const char *objects, const char *lights, const char *method,
                          const char *settings) {
  char *text =
      text_format("image: {width: 16, height: 16}\nambient: 0\nlights: [%s]\n"
                  "camera: {eye: [0, 1, 0], up: [0, 0, -1], projection: orthographic, height: 16, "
                  "near: 0.5, far: 2}\n"
                  "objects: [{shape: plane, material: {diffuse: 1}, transform: [{scale: 9}]}, %s]\n"
                  "pipeline: {shading.shadows: %s, shading.map_size: 128, %s}\n",
                  lights, objects, method, settings);
  Frame *frame = frame_from_text(text);
  free(text);
  assert_true(frame_run(frame, STAGE_SHADING));
  return frame;
}

#define SLAB "{shape: cube, transform: [{scale: [2, 0.1, 2]}, {translate: [0, 3, 0]}]}"
#define SHEET "{shape: plane, transform: [{scale: 2}, {translate: [2, 4, 0]}]}"
#define SUN "{direction: [0, -1, 0]}"

// Both casters are behind the eye, which is in the slab's shadow.
TEST(overlapping_volumes_are_counted) {
  Frame *frame = floor_under(SLAB "," SHEET, SUN, "volume", "");
  static const int counts[16] = {0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 1, 1, 0, 0, 0, 0};
  for (int x = 0; x < 16; x++) {
    assert_int_equal(pixel_volume_count(frame, (PwPixel){x, 8}), counts[x]);
    assert_near(frame->light.diffuse[8 * 16 + x].x, counts[x] == 0, 1e-6);
  }
  frame_destroy(frame);
}

TEST(nothing_under_the_floor_or_over_the_light_casts_on_it) {
  for (size_t i = 0; i < COUNT_OF(methods); i++) {
    Frame *frame = floor_under(SLAB ", {shape: cube, transform: [{translate: [0, -2, 0]}]}",
                               "{position: [0, 2, 0]}", methods[i], "");
    for (size_t pixel = 0; pixel < 256; pixel++)
      assert_near(pixel_light_share(frame, pw_pixel_at(frame->scene->size, pixel)), 1, 0);
    frame_destroy(frame);
  }
}

TEST(without_bias_a_bare_floor_has_acne) {
  Frame *frame = floor_under("", "{direction: [1, -1, 0.3]}", "map",
                             "shading.map_bias: 0, shading.map_filter: 1");
  int dark = 0;
  for (size_t pixel = 0; pixel < 256; pixel++)
    dark += frame->light.diffuse[pixel].x == 0;
  assert_in_range(dark, 90, 166);
  frame_destroy(frame);
}

// The slab hides the first light, and leaves the second's 0.5 × 0.6.
TEST(a_shadow_takes_just_its_own_light_under_every_interpolation) {
  static const char *const settings[] = {"", "shading.interpolation: gouraud",
                                         "shading.interpolation: flat"};
  for (int i = 0; i < 9; i++) {
    Frame *frame = floor_under(SLAB, SUN ", {direction: [4, -3, 0], color: 0.5}", methods[i % 3],
                               settings[i / 3]);
    assert_near(frame->light.diffuse[8 * 16 + 7].x, 0.3, 1e-5);
    assert_near(frame->light.diffuse[8 * 16 + 12].x, 1, 1e-5);
    assert_near(frame->light.diffuse[8 * 16 + 2].x, 1.3, 1e-5);
    frame_destroy(frame);
  }
}

// The shadow's edge is at x = 2.25, a quarter of the way across pixel 10.
TEST(samples_within_one_pixel_get_their_own_answers) {
  for (size_t i = 0; i < COUNT_OF(methods); i++) {
    Frame *frame = floor_under("{shape: cube, transform: [{scale: 2.25}, {translate: [0, 9, 0]}]}",
                               SUN, methods[i], "shading.map_filter: 1");
    PwSample sample = pw_sample_at(&frame->samples, 7 * 16 + 10);
    PwSample before = pw_sample_at(&frame->samples, 7 * 16 + 9);
    assert_memory_equal(&sample.corners, &before.corners, sizeof sample.corners);
    assert_near(light_sample(frame, (PwPixel){10, 7}, &sample, NULL).light.diffuse.x, 1, 1e-6);
    sample.weights = pw_mix3(sample.weights, before.weights, 0.45);
    assert_near(light_sample(frame, (PwPixel){10, 7}, &sample, NULL).light.diffuse.x, 0, 0);
    frame_destroy(frame);
  }
}

TEST(a_named_object_receives_on_every_face_and_the_rest_on_none) {
  Frame *frame = frame_from_text(
      "image: {width: 16, height: 16}\nlights: [" SUN "]\nreceivers: [table]\n"
      "camera: {eye: [0, 2, 0], up: [0, 0, -1], projection: orthographic, height: 16, near: 0.5, "
      "far: 4}\n"
      "objects: [{shape: plane, transform: [{scale: 9}]}, {name: table, shape: cube}, " SLAB "]\n"
      "pipeline: {shading.shadows: planar}\n");
  assert_true(frame_run(frame, STAGE_SHADING));
  assert_near(pixel_light_share(frame, (PwPixel){8, 8}), 0, 0);
  assert_near(pixel_light_share(frame, (PwPixel){9, 8}), 1, 0);
  frame_destroy(frame);
}

TEST(odd_lights_and_shapes_give_finite_light) {
  static const char *const lights[] = {"",
                                       "{position: [0, 0, 0]}",
                                       "{position: [0, 1, 0]}",
                                       "{position: [2, 3.1, 2]}",
                                       "{position: [1e12, 1e12, 0]}",
                                       "{direction: [1, 0, 0]}",
                                       "{type: spot, angle: 90}"};
  for (size_t i = 0; i < 3 * COUNT_OF(lights); i++) {
    Frame *frame =
        floor_under(SLAB ", {shape: cube, transform: [{scale: 0}]}, {name: group}", lights[i / 3],
                    methods[i % 3], i % 2 ? "shading.interpolation: gouraud" : "");
    assert_true(walk_index(frame, STAGE_SHADING));
    for (size_t pixel = 0; pixel < 256; pixel++)
      assert_true(pw_is_finite(frame->light.diffuse[pixel]));
    frame_destroy(frame);
  }
}

TEST(a_stopped_frame_can_be_run_again) {
  for (size_t i = 0; i < COUNT_OF(methods); i++) {
    Frame *frame = floor_under(SLAB, SUN, methods[i], "");
    frame->crew->cancelled = true;
    assert_false(shadows_prepare(frame));
    frame->crew->cancelled = false;
    assert_true(frame_shade(frame));
    assert_near(frame->light.diffuse[8 * 16 + 8].x, 0, 0);
    frame_destroy(frame);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_matrix_slides_a_point_along_its_ray),
      cmocka_unit_test(filtering_averages_answers_and_not_depths),
      cmocka_unit_test(overlapping_volumes_are_counted),
      cmocka_unit_test(nothing_under_the_floor_or_over_the_light_casts_on_it),
      cmocka_unit_test(without_bias_a_bare_floor_has_acne),
      cmocka_unit_test(a_shadow_takes_just_its_own_light_under_every_interpolation),
      cmocka_unit_test(samples_within_one_pixel_get_their_own_answers),
      cmocka_unit_test(a_named_object_receives_on_every_face_and_the_rest_on_none),
      cmocka_unit_test(odd_lights_and_shapes_give_finite_light),
      cmocka_unit_test(a_stopped_frame_can_be_run_again),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

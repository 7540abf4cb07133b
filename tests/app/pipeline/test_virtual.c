// Garcia's renderer: against the ray tracer, and against pixels worked by hand.
#include "pipeline/virtual/virtual.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/random.h"
#include "support/scratch.h"

#include <stdio.h>

// Of the pixels in a band of rows, the share that is within 2/255 of the ray tracer's.
static double agreement_in(Frame *frame, int top, int bottom) {
  assert_true(frame_run(frame, STAGE_VIRTUAL) && frame_run(frame, STAGE_RAYTRACING));
  int width = frame->scene->size.width;
  int agreeing = 0;
  for (int i = top * width; i < bottom * width; i++) {
    int worst = 0;
    for (int k = 0; k < 3; k++)
      worst = pw_max_int(worst,
                         abs(pw_encode_byte(pw_component(frame->virtual_image.colors.color[i], k),
                                            frame->scene->encoding) -
                             pw_encode_byte(pw_component(frame->traced.colors.color[i], k),
                                            frame->scene->encoding)));
    agreeing += worst <= 2;
  }
  return (double)agreeing / ((bottom - top) * width);
}

static double agreement(Frame *frame) {
  return agreement_in(frame, 0, frame->scene->size.height);
}

static int deepest_level(const Frame *frame) {
  int deepest = 0;
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++)
    deepest = pw_max_int(deepest, frame->virtual_levels[i]);
  return deepest;
}

// Blocks, some of which cut into each other, on a polished floor between two mirrors.
static Frame *hall_of_mirrors(uint64_t seed) {
  static const char *const lights[] = {"{position: [-1, 3.5, 0.6]}",
                                       "{direction: [-1, -1.5, 0.2]}"};
  static const char *const lenses[] = {"fov: 60", "fov: 40",
                                       "projection: orthographic, height: 1.6"};
  Random random = {seed};
  char text[4096];
  snprintf(
      text, sizeof text,
      "image: {width: 96, height: 72, background: [0.1, 0.1, 0.2]}\nambient: 0.2\nlights: [%s]\n"
      "camera: {eye: [0.7, 1.4, 1.6], target: [0, 0.8, -2], near: 0.1, far: 9, %s}\n"
      "pipeline: {renderer: virtual-image, raytracing.depth: 5}\n"
      "materials: {mirror: {diffuse: 0.05, reflect: 0.85}}\nobjects:\n"
      "- {shape: plane, material: {diffuse: 0.5, reflect: 0.3}, transform: [{scale: 2}]}\n"
      "- {material: mirror, mesh: {positions: [[-2,0,-2],[2,0,-2],[2,2.4,-2],[-2,2.4,-2]], faces: "
      "[[0,1,2,3]]}}\n"
      "- {material: mirror, mesh: {positions: [[2,0,2],[-2,0,2],[-2,2.4,2],[2,2.4,2]], faces: "
      "[[0,1,2,3]]}}\n",
      lights[seed % 2], lenses[seed % 3]);
  for (int i = 0; i < 5; i++) {
    PwVec3 at = random_vec3(&random, -1, 1);
    PwVec3 color = random_vec3(&random, 0.1F, 0.9F);
    pw_append_text(
        text, sizeof text,
        pw_text("- {shape: cube, material: {diffuse: [%.2f, %.2f, %.2f], specular: 0.3}, ", color.x,
                color.y, color.z)
            .text);
    pw_append_text(text, sizeof text,
                   pw_text("transform: [{scale: 0.25}, {rotate: {axis: [1, 2, 1], degrees: %d}}, ",
                           random_below(&random, 90))
                       .text);
    pw_append_text(
        text, sizeof text,
        pw_text("{translate: [%.2f, %.2f, %.2f]}]}\n", at.x, 0.6 + at.y / 2, at.z - 0.7).text);
  }
  return frame_from_text(text);
}

TEST(facing_mirrors_and_shadows_agree_with_rays) {
  double worst = 1;
  for (uint64_t seed = 0; seed < 12; seed++) {
    Frame *frame = hall_of_mirrors(seed);
    worst = fmin(worst, agreement(frame));
    assert_true(deepest_level(frame) >= 3);
    assert_true(virtual_counts(frame).shadow_polygons > 0);
    frame_destroy(frame);
  }
  printf("12 halls of mirrors: at worst %.2f%% of pixels are within 2/255 of rays\n", 100 * worst);
  assert_true(worst >= 0.98);
}

TEST(the_examples_agree_with_rays) {
  static const char *const names[] = {"mirror", "facing-mirrors", "slab"};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    Frame *frame = frame_from_file(names[i], (PwSize){0, 0},
                                   (const char *const[]){"texturing.filter", "nearest", NULL});
    double share = agreement(frame);
    printf("%s: %.2f%% of pixels are within 2/255 of rays\n", names[i], 100 * share);
    assert_true(share >= 0.98);
    frame_destroy(frame);
  }
}

// The camera leans forward, so the top rows meet the water most aslant.
TEST(refraction_drifts_from_rays_as_the_view_slants) {
  Frame *frame = frame_from_file("pool", (PwSize){0, 0},
                                 (const char *const[]){"texturing.filter", "nearest", NULL});
  int third = frame->scene->size.height / 3;
  double shares[3];
  for (int i = 0; i < 3; i++)
    shares[i] = agreement_in(frame, i * third, (i + 1) * third);
  printf("pool, far to near: %.0f%%, %.0f%% and %.0f%% agree\n", 100 * shares[0], 100 * shares[1],
         100 * shares[2]);
  assert_true(shares[0] < shares[1] && shares[1] < shares[2]);
  frame_destroy(frame);
}

// One pixel, which sees x and y from -1 to 1. With no lights, a polygon's shade is its diffuse.
static float one_pixel(const char *objects, const char *options) {
  char *text = text_format(
      "image: {width: 1, height: 1, background: 0, encoding: linear}\nambient: 1\nlights: []\n"
      "camera: {eye: [0, 0, 5], projection: orthographic, height: 2, near: 1, far: 9}\n"
      "pipeline: {renderer: virtual-image, %s}\nobjects:\n%s",
      options, objects);
  Frame *frame = frame_from_text(text);
  assert_true(frame_run(frame, STAGE_VIRTUAL));
  float red = frame->virtual_image.colors.color[0].x;
  frame_destroy(frame);
  free(text);
  return red;
}

#define SHEET(right, z, material)                                                                  \
  "- {material: {" material "}, mesh: {faces: [[0, 1, 2, 3]], positions: [[-2, -2, " z             \
  "], [" right ", -2, " z "], [" right ", 2, " z "], [-2, 2, " z "]]}}\n"

TEST(a_mask_keeps_a_reflection_off_what_hides_the_mirror) {
  // A white half, then a mirror of 0.2 that reflects half of a 0.6 wall behind the eye. The wall
  // behind that one is hidden. 1/2 + (0.2 + 0.3)/2 = 0.75.
  assert_near(one_pixel(SHEET("0", "1", "diffuse: 1") SHEET("2", "0", "diffuse: 0.2, reflect: 0.5")
                            SHEET("2", "6", "diffuse: 0.6") SHEET("2", "7", "diffuse: 0.9"),
                        "rasterization.antialias: mask"),
              0.75, 1e-5);
}

TEST(transparency_is_mixed_from_front_to_back) {
  // 0.25 × 0.2 + 0.75 × 0.8.
  assert_near(
      one_pixel(SHEET("2", "1", "diffuse: 0.2, opacity: 0.25") SHEET("2", "0", "diffuse: 0.8"), ""),
      0.65, 1e-5);
}

TEST(transparency_fades_towards_a_silhouette) {
  // At 60°, T = 0.8 × 0.5² = 0.2 of a white wall shows through black glass.
  const char *objects =
      "- {shape: plane, material: {diffuse: 0, opacity: 0.2}, transform: [{rotate: {axis: [1, 0, "
      "0], degrees: 30}}]}\n" SHEET("2", "-3", "diffuse: 1");
  assert_near(one_pixel(objects, "virtual-image.edge_power: 2"), 0.2, 1e-5);
  assert_near(one_pixel(objects, "virtual-image.edge_power: 0"), 0.8, 1e-5);
}

TEST(a_shadow_polygon_darkens_only_its_share_of_the_mask) {
  // The light comes at 45° from the right, so the caster over x > 1, one unit up, shades x > 0.
  Frame *frame = frame_from_text(
      "image: {width: 1, height: 1, encoding: linear}\nambient: 0\nlights: [{direction: [-1, 0, "
      "-1]}]\n"
      "camera: {eye: [0, 0, 5], projection: orthographic, height: 2, near: 1, far: 9}\n"
      "pipeline: {renderer: virtual-image, rasterization.antialias: mask}\nobjects:\n" SHEET(
          "2", "0", "diffuse: 1") "- mesh: {faces: [[0, 1, 2, 3]], positions: [[1, -3, 1], [4, -3, "
                                  "1], [4, 3, 1], [1, 3, 1]]}\n");
  assert_true(frame_run(frame, STAGE_VIRTUAL));
  assert_near(frame->virtual_image.colors.color[0].x, sqrt(0.5) / 2, 1e-5);
  frame_destroy(frame);
}

TEST(the_plain_sort_fails_where_newell_does_not) {
  Frame *cured =
      frame_from_file("piercing", (PwSize){0, 0},
                      (const char *const[]){"renderer", "virtual-image", "rasterization.visibility",
                                            "zbuffer", NULL});
  Frame *plain =
      frame_from_file("piercing", (PwSize){0, 0},
                      (const char *const[]){"renderer", "virtual-image", "rasterization.visibility",
                                            "zbuffer", "virtual-image.sort", "painter", NULL});
  assert_true(agreement(cured) >= 0.995);
  assert_true(agreement(plain) < 0.98);
  frame_destroy(cured);
  frame_destroy(plain);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(facing_mirrors_and_shadows_agree_with_rays),
      cmocka_unit_test(the_examples_agree_with_rays),
      cmocka_unit_test(refraction_drifts_from_rays_as_the_view_slants),
      cmocka_unit_test(a_mask_keeps_a_reflection_off_what_hides_the_mirror),
      cmocka_unit_test(transparency_is_mixed_from_front_to_back),
      cmocka_unit_test(transparency_fades_towards_a_silhouette),
      cmocka_unit_test(a_shadow_polygon_darkens_only_its_share_of_the_mask),
      cmocka_unit_test(the_plain_sort_fails_where_newell_does_not),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

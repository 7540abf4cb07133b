// Distributed and path tracing, against integrals that can be done by hand.
#include "support/check.h"
#include "support/frames.h"

#include <stdio.h>

// The camera looks down from y = 0.5 at a tiny patch around the origin.
#define ABOVE(method, pipeline)                                                                    \
  "image: {width: 4, height: 4, background: 0}\nambient: 0\n"                                      \
  "camera: {eye: [0, 0.5, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 0.01, near: 0.1, far: 9}\n"  \
  "pipeline: {raytracing.method: " method ", raytracing.samples: 1024, " pipeline "}\n"
#define FLOOR(material) "  - {shape: plane, material: " material "}\n"
// Whatever has x beyond `x`, at height `y`.
#define HALF_PLANE(material, x, y, rest)                                                           \
  "  - {shape: plane, material: " material ", " rest " transform: [{translate: [1, 0, 0]},"        \
  " {scale: [50, 1, 50]}, {translate: [" x ", " y ", 0]}]}\n"
#define GLOW "{emission: 1, diffuse: 0}"

static Frame *traced(const char *yaml) {
  Frame *frame = frame_from_text(yaml);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  return frame;
}

// Of the red channel, over the picture or, from 0 up, one bounce's image.
static double mean_of(const Frame *frame, int bounce) {
  size_t count = pw_pixel_count(frame->scene->size);
  double sum = 0;
  for (size_t i = 0; i < count; i++)
    sum +=
        bounce < 0 ? frame->traced.colors.color[i].x : frame->traced.estimates[i].bounces[bounce].x;
  return sum / (double)count;
}

static double brightness(const char *yaml) {
  Frame *frame = traced(yaml);
  double mean = mean_of(frame, -1);
  frame_destroy(frame);
  return mean;
}

// The share of a disc that lies beyond a chord half way out: 1/3 - √3 / 4π.
static const double SEGMENT = 0.195501;

TEST(each_run_of_samples_fills_every_cell) {
  unsigned pixel = 0;
  unsigned time = 0;
  for (int i = 16; i < 32; i++) {
    PwSamplePlace place = pw_sample_place(7, (PwPixel){3, 5}, i);
    pixel |= 1U << (4 * (int)(4 * place.pixel.y) + (int)(4 * place.pixel.x));
    time |= 1U << (int)(16 * place.time);
  }
  assert_int_equal(pixel, 0xFFFF);
  assert_int_equal(time, 0xFFFF);
}

TEST(a_soft_shadow_is_the_share_of_the_light_in_view) {
#define SHADED "objects:\n" FLOOR("{diffuse: 1}") HALF_PLANE("{}", "0.025", "1", "")
#define BULB "lights: [{position: [0, 2, 0], radius: 0.1}]\n" SHADED
  assert_near(brightness(ABOVE("distributed", "") BULB), 1 - SEGMENT, 0.006);
  assert_near(brightness(ABOVE("whitted", "") BULB), 1, 1e-5);
  assert_near(brightness(ABOVE("distributed", "") // tan 2.8624° = 0.05
                         "lights: [{direction: [0, -1, 0], spread: 2.8624}]\n" SHADED),
              1 - SEGMENT, 0.006);
}

TEST(gloss_spreads_a_reflection_over_its_cone) {
#define GLOSSY                                                                                     \
  "lights: []\nobjects:\n" FLOOR("{reflect: 1, gloss: 45}") HALF_PLANE(GLOW, "0.5", "1", "")
  assert_near(brightness(ABOVE("distributed", "") GLOSSY), SEGMENT, 0.006);
  assert_near(brightness(ABOVE("whitted", "") GLOSSY), 0, 0);
}

TEST(a_lens_blurs_all_but_the_plane_in_focus) {
#define LENS(focus)                                                                                \
  "image: {width: 4, height: 4, background: 0}\nambient: 0\nlights: []\n"                          \
  "camera: {eye: [0, 1, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 0.01, near: 0.1, far: 9,"      \
  " aperture: 0.4, focus: " focus "}\n"                                                            \
  "pipeline: {raytracing.method: distributed, raytracing.samples: 1024}\n"                         \
  "objects:\n" HALF_PLANE(GLOW, "0.05", "0", "")
  assert_near(brightness(LENS("1")), 0, 0);
  assert_near(brightness(LENS("2")), SEGMENT, 0.006); // half way, the circle's radius is 0.1
}

TEST(a_moving_edge_covers_a_pixel_for_its_share_of_the_time) {
  const Option *accelerators = option_at(option_find("raytracing.accelerator"));
  for (const char *const *name = accelerators->choices; *name; name++) {
    char yaml[1024];
    (void)snprintf(
        yaml, sizeof yaml,
        ABOVE(
            "distributed",
            "raytracing.accelerator: %s") "lights: []\nobjects:\n"
                                          "  - {motion: [-3, 0, 0], children: [{shape: sphere, "
                                          "motion: [-1, 0, 0],"
                                          " material: " GLOW
                                          ", transform: [{translate: [2, -2, 0]}]}]}\n" HALF_PLANE(
                                              GLOW, "7", "0", "motion: [-8, 0, 0],"),
        *name);
    assert_near(brightness(yaml), 0.5 + 0.125, 0.003);
  }
}

TEST(a_furnace_gives_the_geometric_series) {
#define FURNACE(shape)                                                                             \
  ABOVE("path", "raytracing.depth: 12")                                                            \
  "lights: []\nobjects: [{" shape ", material: {emission: 1, diffuse: 0.5}}]\n"
  assert_near(brightness(FURNACE("shape: sphere")), 2 - 1.0 / 2048, 1e-4);
  // Triangles are found by shadow rays as well, and the two must not count twice.
  Frame *frame =
      traced(FURNACE("mesh: {positions: [[2, 2, 2], [2, -2, -2], [-2, 2, -2], [-2, -2, 2]],"
                     " faces: [[0, 1, 2], [0, 3, 1], [0, 2, 3], [1, 3, 2]]}, transform: "
                     "[{translate: [0.3, 0, 0.3]}]"));
  assert_int_equal(frame->traced.lamps.count, 4);
  printf("furnace: %.4f for 2\n", mean_of(frame, -1));
  assert_near(mean_of(frame, -1), 2, 0.01);
  for (int bounce = 0; bounce < 5; bounce++)
    assert_near(mean_of(frame, bounce) * (1 << bounce), 1, 0.02);
  frame_destroy(frame);
}

TEST(choosing_one_way_on_keeps_every_share) {
  // Under a white sky, a flat surface gives back 0.5 × (0.2 + 0.3 + 0.1) + 0.5.
  assert_near(brightness("image: {width: 4, height: 4, background: 1}\nlights: []\n"
                         "camera: {eye: [0, 1, 1], fov: 1}\n"
                         "pipeline: {raytracing.method: path}\nobjects:\n" FLOOR(
                             "{diffuse: 0.2, reflect: 0.3, transmit: 0.1, opacity: 0.5}")),
              0.8, 1e-5);
}

// A unit square, one unit above the point.
#define SQUARE_LAMP                                                                                \
  "lights: []\nobjects:\n" FLOOR(                                                                  \
      "{diffuse: 1}") "  - {shape: plane, material: " GLOW                                         \
                      ", transform: [{scale: [0.5, 1, 0.5]}, {translate: [0, 1, 0]}]}\n"
static const double FORM_FACTOR = 0.239456;

TEST(a_lamp_gives_its_analytic_form_factor) {
  double both = brightness(ABOVE("path", "") SQUARE_LAMP);
  printf("form factor: %.4f for %.4f\n", both, FORM_FACTOR);
  assert_near(both, FORM_FACTOR, 0.002);
  assert_near(brightness(ABOVE("path", "raytracing.depth: 1") SQUARE_LAMP), FORM_FACTOR, 0.001);
}

static double noise_with(int samples) {
  enum { PIXELS = 400 };
  Frame *frame = traced(ABOVE("path", "") SQUARE_LAMP);
  frame->options.raytracing.samples = samples;
  double squares = 0;
  for (int seed = 0; seed < PIXELS; seed++) {
    frame->options.raytracing.seed = (uint32_t)seed;
    squares +=
        pow(frame_trace_pixel(frame, (PwPixel){0, 0}, NULL).textured.color.x - FORM_FACTOR, 2);
  }
  frame_destroy(frame);
  return sqrt(squares / PIXELS);
}

TEST(noise_falls_as_the_square_root_of_the_samples) {
  double ratio = noise_with(16) / noise_with(256);
  printf("16 times the samples: %.2f times less noise\n", ratio);
  assert_near(ratio, 4, 0.6);
}

TEST(a_paths_direct_light_is_whitteds) {
#define LIT(method, ambient)                                                                       \
  "image: {width: 4, height: 4, background: 0}\nambient: " ambient "\n"                            \
  "camera: {eye: [0, 1, 1], fov: 0.01, near: 0.1, far: 9}\n"                                       \
  "pipeline: {raytracing.method: " method "}\n"                                                    \
  "lights: [{position: [0.3, 1, -1]}, {direction: [1, -1, 0]}]\nobjects:\n" FLOOR(                 \
      "{diffuse: 0.5, specular: 0.4, shininess: 5}") HALF_PLANE("{}", "1.5", "0.8", "")
  Frame *frame = traced(LIT("path", "0.3"));
  assert_near(mean_of(frame, 1), brightness(LIT("whitted", "0")), 1e-4);
  assert_true(mean_of(frame, 1) > 0.5);
  frame_destroy(frame);
}

TEST(bad_keys_are_refused) {
  assert_contains(problem_of_text("lights: [{radius: -1}]").text, "radius");
  assert_contains(problem_of_text("lights: [{spread: 3}]").text, "Give its radius");
  assert_contains(problem_of_text("lights: [{direction: [0, 1, 0], radius: 1}]").text, "spread");
  assert_contains(problem_of_text("camera: {focus: 0}").text, "focus");
  assert_contains(problem_of_text("materials: {a: {gloss: 90}}").text, "gloss");
  assert_contains(problem_of_text("materials: {a: {emission: -1}}").text, "negative");
  assert_contains(
      problem_of_text("pipeline: {raytracing.method: path, raytracing.antialias: adaptive}").text,
      "cannot be used with");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_run_of_samples_fills_every_cell),
      cmocka_unit_test(a_soft_shadow_is_the_share_of_the_light_in_view),
      cmocka_unit_test(gloss_spreads_a_reflection_over_its_cone),
      cmocka_unit_test(a_lens_blurs_all_but_the_plane_in_focus),
      cmocka_unit_test(a_moving_edge_covers_a_pixel_for_its_share_of_the_time),
      cmocka_unit_test(a_furnace_gives_the_geometric_series),
      cmocka_unit_test(choosing_one_way_on_keeps_every_share),
      cmocka_unit_test(a_lamp_gives_its_analytic_form_factor),
      cmocka_unit_test(noise_falls_as_the_square_root_of_the_samples),
      cmocka_unit_test(a_paths_direct_light_is_whitteds),
      cmocka_unit_test(bad_keys_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

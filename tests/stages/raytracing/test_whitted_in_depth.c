// Adaptive depth, Fresnel, opacity, bumps, adaptive supersampling and textures in mirrors.
#include "load/picture.h"
#include "raytracing/fresnel_share.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/scratch.h"

#include <string.h>

// The middle pixel's ray runs down the z axis from z = 5, and surfaces show their ambient colour.
#define STUDIO(pipeline)                                                                           \
  "image: {width: 3, height: 3, background: [0, 0, 1]}\n"                                          \
  "camera: {eye: [0, 0, 5], target: [0, 0, 0], fov: 10, near: 1, far: 30}\n"                       \
  "ambient: [1, 1, 1]\nlights: []\npipeline: {" pipeline "}\nobjects:\n"
#define WALL(material, z)                                                                          \
  "  - {shape: plane, material: " material ", transform: [{scale: [9, 9, 9]},"                     \
  " {rotate: {axis: [1, 0, 0], degrees: 90}}, {translate: [0, 0, " z "]}]}\n"

typedef struct {
  PwListener listener;
  const char *kind, *value;
  float last;
} Spy;

static void note(PwListener *self, const PwStep *step) {
  Spy *spy = (Spy *)self;
  if (strcmp(step->kind->name, spy->kind) == 0)
    spy->last = (float)pw_value_entry(pw_get(step, spy->value), 0, 0);
}

static TracedPixel trace_middle(const char *yaml, PwListener *listener) {
  Frame *frame = frame_from_text(yaml);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  TracedPixel pixel = frame_trace_pixel(frame, (PwPixel){1, 1}, listener);
  frame_destroy(frame);
  return pixel;
}

static PwVec3 color_of(const char *yaml) {
  return trace_middle(yaml, NULL).textured.color;
}

// The first number of a value, in the middle pixel's last step of that kind.
static float last_value(const char *yaml, const char *kind, const char *value) {
  Spy spy = {{.hear = note, .end = UINT64_MAX}, kind, value, NAN};
  trace_middle(yaml, &spy.listener);
  return spy.last;
}

TEST(half_mirrors_bounce_four_times_before_a_twentieth) {
  const char *scene = STUDIO("raytracing.depth: 15, raytracing.min_weight: 0.05")
      WALL("{reflect: 0.5}", "0") WALL("{reflect: 0.5}", "6");
  assert_int_equal(trace_middle(scene, NULL).tracer.deepest, 5);
  assert_near(last_value(scene, "ray-stopped", "weight"), 1.0 / 32, 0);
}

TEST(fresnel_has_its_textbook_values) {
  assert_near(pw_fresnel_share(1, 1 / 1.5F, NULL), 0.04, 1e-6);
  assert_near(pw_fresnel_share(1, 1.5F, NULL), 0.04, 1e-6);
  assert_near(pw_fresnel_share(0, 1 / 1.5F, NULL), 1, 1e-6);
  // At Brewster's angle p is 0 and s is (n² - 1) / (n² + 1) = 5/13.
  assert_near(pw_fresnel_share(cosf(atanf(1.5F)), 1 / 1.5F, NULL), 25.0 / 338, 1e-6);
  assert_near(pw_fresnel_share(cosf(0.74F), 1.5F, NULL), 1, 0); // past asin(2/3) = 0.73
}

TEST(fresnel_moves_light_from_the_refracted_ray_to_the_reflected) {
#define PANE WALL("{transmit: 1, ior: 1.5}", "0") WALL("{diffuse: [1, 0, 0]}", "-1")
  assert_vec3_near(color_of(STUDIO("") PANE), 1, 0, 0, 1e-6);
  assert_vec3_near(color_of(STUDIO("raytracing.fresnel: 'on'") PANE), 0.96F, 0, 0.04F, 1e-6);
}

TEST(opacity_mixes_the_whole_surface_with_what_lies_straight_on) {
  assert_vec3_near(color_of(STUDIO("") WALL("{diffuse: [1, 0, 0], reflect: 0.4, opacity: 0.25}",
                                            "0") WALL("{diffuse: [0, 1, 0]}", "-1")),
                   0.25F, 0.75F, 0.1F, 1e-6);
}

TEST(a_normal_map_turns_the_reflected_ray) {
  // The normal is (0.6, 0, 0.8), so the mirror direction has x = 2 × 0.8 × 0.6.
  uint8_t texel[3] = {204, 128, 230};
  Problem problem;
  assert_true(
      picture_write_png(scratch_path("tilt.png").text, &(Picture){{1, 1}, texel}, &problem));
  assert_near(last_value(STUDIO("") WALL("{reflect: 1, normal_map: tilt.png}", "0"), "bounce-ray",
                         "direction"),
              0.96, 0.01);
}

#define BOARD "{texture: {checker: {squares: 16}}}"

static float last_mip(const char *yaml) {
  return last_value(yaml, "mip-level", "level");
}

TEST(a_flat_mirror_keeps_the_mip_level_of_the_unfolded_distance) {
  float direct = last_mip(STUDIO("") WALL(BOARD, "-15"));
  assert_true(direct > 1);
  assert_near(last_mip(STUDIO("") WALL("{reflect: 1}", "0") WALL(BOARD, "15")), direct, 1e-3);
  assert_near(last_mip(STUDIO("") WALL("{opacity: 0.5}", "0") WALL(BOARD, "-15")), direct, 1e-3);
}

TEST(glass_narrows_the_footprint_and_a_mirror_ball_widens_it) {
  float direct = last_mip(STUDIO("") WALL(BOARD, "-15"));
  // 15 units of glass spread rays as 10 of air do.
  assert_near(last_mip(STUDIO("raytracing.depth: 2") WALL("{transmit: 1, ior: 1.5}", "0")
                           WALL(BOARD, "-15")),
              direct + log2(15.0 / 20), 0.01);
  // A ball of radius 10, 5 away, doubles the spread: 5 + 2 × 15 in place of 20.
  assert_near(last_mip(STUDIO("") "  - {shape: sphere, material: {reflect: 1}, transform:"
                                  " [{scale: [10, 10, 10]}, {translate: [0, 0, -10]}]}\n" WALL(
                                      BOARD, "15")),
              direct + log2(35.0 / 20), 0.02);
}

TEST(adaptive_sampling_splits_only_along_an_edge) {
#define ADAPTIVE STUDIO("raytracing.antialias: adaptive")
  assert_int_equal(trace_middle(ADAPTIVE WALL("{diffuse: 1}", "0"), NULL).tracer.rays.eye, 4);
  // The edge is 3/8 across the pixel: 9 corners for the halves, and 9 more for the left one's
  // quarters. Of the four columns, one is red and one half red.
  TracedPixel edge =
      trace_middle(ADAPTIVE "  - {material: {diffuse: [1, 0, 0]}, mesh: {faces: [[0, 1, 2]],"
                            " positions: [[-0.036, -9, 0], [-0.036, 9, 0], [-9, 0, 0]]}}\n",
                   NULL);
  assert_int_equal(edge.tracer.rays.eye, 18);
  assert_vec3_near(edge.textured.color, 0.375F, 0, 0.625F, 1e-6);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(half_mirrors_bounce_four_times_before_a_twentieth),
      cmocka_unit_test(fresnel_has_its_textbook_values),
      cmocka_unit_test(fresnel_moves_light_from_the_refracted_ray_to_the_reflected),
      cmocka_unit_test(opacity_mixes_the_whole_surface_with_what_lies_straight_on),
      cmocka_unit_test(a_normal_map_turns_the_reflected_ray),
      cmocka_unit_test(a_flat_mirror_keeps_the_mip_level_of_the_unfolded_distance),
      cmocka_unit_test(glass_narrows_the_footprint_and_a_mirror_ball_widens_it),
      cmocka_unit_test(adaptive_sampling_splits_only_along_an_edge),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

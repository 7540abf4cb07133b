// Anti-aliasing and transparency: worked pixels, and convergence on exact area.
#include "pipeline/blend.h"
#include "stages/rasterization/flat_scenes.h"
#include "support/check.h"
#include "support/random.h"

#define ANTIALIAS "rasterization.antialias"

static const char *const METHODS[] = {"supersample", "multisample", "a-buffer",
                                      "area",        "mask",        "hybrid"};

// A 3 by 3 image's middle pixel is where these look. Each triangle covers it up to a straight edge.
#define LEFT_OF(x, z, material)                                                                    \
  "{material: " material ", mesh: {positions: [[" x ", -1, " z "], [" x ", 4, " z                  \
  "], [-9, 1.5, " z "]], faces: [[0, 1, 2]]}},"
#define ABOVE(y, z, material)                                                                      \
  "{material: " material ", mesh: {positions: [[-1, " y ", " z "], [4, " y ", " z                  \
  "], [1.5, -9, " z "]], faces: [[0, 1, 2]]}},"
#define BLACK_BEHIND LEFT_OF("3", "-1", "{diffuse: 0}")

static float middle(const char *objects, const char *const *settings) {
  Frame *frame = render_flat((PwSize){3, 3}, objects, settings);
  float grey = grey_at(frame, 1, 1);
  frame_destroy(frame);
  return grey;
}

static void assert_garcia(const char *objects, double by_area, double by_mask, double by_hybrid) {
  static const char *const orders[] = {"zbuffer", "painter", "newell", "bsp"};
  for (size_t i = 0; i < COUNT_OF(orders); i++) {
    assert_near(middle(objects, SETTINGS(ANTIALIAS, "area", "rasterization.visibility", orders[i])),
                by_area, 1e-3);
    assert_near(middle(objects, SETTINGS(ANTIALIAS, "mask", "rasterization.visibility", orders[i])),
                by_mask, 1e-6);
    assert_near(
        middle(objects, SETTINGS(ANTIALIAS, "hybrid", "rasterization.visibility", orders[i])),
        by_hybrid, 1e-3);
  }
}

// The area method's 0.8s are its known fault: it lets the hidden grey through.
TEST(garcias_three_methods_on_three_worked_pixels) {
  assert_garcia(LEFT_OF("1.3", "1", "{diffuse: 1}") BLACK_BEHIND, 0.3, 0.25, 0.3);
  assert_garcia(LEFT_OF("1.5", "0", "{diffuse: 0.6}") LEFT_OF("1.5", "1", "{diffuse: 1}")
                    BLACK_BEHIND,
                0.8, 0.5, 0.5);
  assert_garcia(LEFT_OF("1.5", "1", "{diffuse: 1}") ABOVE("1.5", "0", "{diffuse: 0.6}")
                    BLACK_BEHIND,
                0.8, 0.65, 0.65);
}

TEST(the_a_buffer_gives_each_part_the_bits_that_are_left) {
  const char *objects = LEFT_OF("1.5", "1", "{diffuse: 1}") ABOVE("1.5", "0", "{diffuse: 0.4}");
  assert_near(middle(objects, SETTINGS(ANTIALIAS, "a-buffer")), 16.0 / 32 + 0.4 * 8 / 32, 1e-6);
  // An edge at 0.35 moves to the lattice's 3/8, where a 4 by 4 mask would give 1/4.
  assert_near(middle(LEFT_OF("1.35", "0", "{diffuse: 1}"), SETTINGS(ANTIALIAS, "a-buffer")),
              3.0 / 8, 1e-6);
}

TEST(the_bartlett_filter_of_nine_samples_is_the_five_by_five_kernel) {
  // Its columns weigh 1, 2, 3, 2 and 1 ninths, at x = 0.83, 1.17, 1.5, 1.83 and 2.17.
  const char *const *bartlett = SETTINGS(ANTIALIAS, "supersample", "rasterization.samples", "9",
                                         "rasterization.filter", "bartlett");
  assert_near(middle(LEFT_OF("1", "0", "{diffuse: 1}"), bartlett), 1.0 / 9, 3e-3);
  assert_near(middle(LEFT_OF("1.3", "0", "{diffuse: 1}"), bartlett), 3.0 / 9, 3e-3);
  assert_near(middle(LEFT_OF("2", "0", "{diffuse: 1}"), bartlett), 8.0 / 9, 3e-3);
  assert_near(middle(LEFT_OF("1.3", "0", "{diffuse: 1}"),
                     SETTINGS(ANTIALIAS, "supersample", "rasterization.samples", "9")),
              1.0 / 3, 1e-6);
}

TEST(supersampling_shades_every_sample_and_multisampling_only_the_centre) {
  // The texture turns from white to black a quarter of the way across the pixel.
  const char *striped = "{material: {texture: {checker: {squares: 2, colors: [1, 0]}}}, mesh: "
                        "{positions: [[0.25, -1, 0], [2.25, -1, 0], [2.25, 9, 0], [0.25, 9, 0]],"
                        " uvs: [[0, 0.1], [1, 0.1], [1, 0.1], [0, 0.1]], faces: [[0, 1, 2, 3]]}}";
  assert_near(middle(striped, SETTINGS(ANTIALIAS, "supersample", "texturing.filter", "nearest")),
              0.25, 1e-6);
  Frame *frame = render_flat((PwSize){3, 9}, striped,
                             SETTINGS(ANTIALIAS, "multisample", "texturing.filter", "nearest"));
  assert_near(grey_at(frame, 1, 0), 0, 1e-6);
  frame_destroy(frame);
}

TEST(samples_find_where_two_surfaces_cross_inside_a_pixel) {
  const char *crossed = LEFT_OF(
      "3", "0", "{diffuse: 0}") "{material: {diffuse: 1}, mesh: {positions: [[3, -1, -1.75], [3, "
                                "4, -1.75], [-2, 1.5, 3.25]], faces: [[0, 1, 2]]}}";
  assert_near(middle(crossed, SETTINGS(ANTIALIAS, "supersample")), 0.25, 1e-6);
  assert_near(middle(crossed, SETTINGS(ANTIALIAS, "multisample")), 0.25, 1e-6);
}

// By slicing the pixel into thin rows, in each of which a triangle is one interval.
static double exact_cover(const PwVec2 corners[3], PwPixel pixel) {
  enum { SLICES = 400 };
  double sum = 0;
  for (int slice = 0; slice < SLICES; slice++) {
    double y = pixel.y + (slice + 0.5) / SLICES;
    double left = INFINITY;
    double right = -INFINITY;
    for (int i = 0; i < 3; i++) {
      PwVec2 p = corners[i];
      PwVec2 q = corners[(i + 1) % 3];
      if ((p.y < y) != (q.y < y)) {
        left = fmin(left, p.x + (y - p.y) * (q.x - p.x) / (q.y - p.y));
        right = fmax(right, p.x + (y - p.y) * (q.x - p.x) / (q.y - p.y));
      }
    }
    sum += fmax(fmin(right, pixel.x + 1) - fmax(left, pixel.x), 0) / SLICES;
  }
  return sum;
}

// The root mean square error over the pixels that seeded triangles cover in part.
static double coverage_error(const char *const *settings) {
  enum { SIDE = 12, TRIANGLES = 8 };
  Random random = {11};
  double sum = 0;
  int count = 0;
  for (int i = 0; i < TRIANGLES; i++) {
    PwVec2 p[3];
    for (int k = 0; k < 3; k++)
      p[k] = (PwVec2){(float)random_below(&random, SIDE * 256) / 256,
                      (float)random_below(&random, SIDE * 256) / 256};
    char *object = text_format("{material: {diffuse: 1}, mesh: {positions: [[%.9g, %.9g, 0], "
                               "[%.9g, %.9g, 0], [%.9g, %.9g, 0]], faces: [[0, 1, 2]]}}",
                               p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
    Frame *frame = render_flat((PwSize){SIDE, SIDE}, object, settings);
    for (int k = 0; k < SIDE * SIDE; k++) {
      double exact = exact_cover(p, (PwPixel){k % SIDE, k / SIDE});
      sum += pow(frame->colors.color[k].x - exact, 2);
      count += exact > 1e-6 && exact < 1 - 1e-6;
      assert_near(blend_coverage(frame, (size_t)k), frame->colors.color[k].x, 1e-5);
    }
    frame_destroy(frame);
    free(object);
  }
  return sqrt(sum / count);
}

TEST(coverage_converges_on_exact_area) {
  static const char *const patterns[] = {"regular", "jittered", "poisson"};
  static const char *const counts[] = {"4", "16", "64", "256"};
  double plain = coverage_error(NULL);
  for (size_t pattern = 0; pattern < COUNT_OF(patterns); pattern++) {
    double errors[COUNT_OF(counts)];
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
      errors[i] = coverage_error(SETTINGS(ANTIALIAS, METHODS[i % 2], "rasterization.pattern",
                                          patterns[pattern], "rasterization.samples", counts[i]));
      assert_true(errors[i] < 0.65 * (i > 0 ? errors[i - 1] : plain));
    }
    print_message("RMS error of an edge pixel's cover, %s, at 4, 16, 64 and 256 samples: %.4f %.4f "
                  "%.4f %.4f\n",
                  patterns[pattern], errors[0], errors[1], errors[2], errors[3]);
    assert_true(errors[3] < 0.015); // 256 independent samples would give about 0.025
  }
  double errors[4];
  for (int i = 0; i < 4; i++)
    errors[i] = coverage_error(SETTINGS(ANTIALIAS, METHODS[2 + i]));
  print_message("none %.4f, a-buffer %.4f, area %.5f, mask %.4f, hybrid %.5f\n", plain, errors[0],
                errors[1], errors[2], errors[3]);
  assert_true(errors[0] < 0.07 && errors[1] < 2e-4 && errors[2] < 0.06 && errors[3] < 2e-4);
}

TEST(no_method_lets_the_background_through_a_closed_surface) {
  const char *fan = "{material: {diffuse: 1}, mesh: {positions: [[3.3, 4.0625, 0], [-1, -1, 0], "
                    "[9, -1.3, 0], [9.2, 4.1, 0], [9, 9, 0], [-1, 9.4, 0], [-1, 3.9, 0]],"
                    " faces: [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [0, 5, 6], [0, 6, 1]]}}";
  for (size_t method = 0; method < COUNT_OF(METHODS); method++) {
    Frame *frame = render_flat((PwSize){8, 8}, fan, SETTINGS(ANTIALIAS, METHODS[method]));
    for (int i = 0; i < 64; i++)
      assert_near(frame->colors.color[i].x, 1, 1e-5);
    frame_destroy(frame);
  }
}

TEST(a_line_is_a_rectangle_one_pixel_wide_and_a_point_a_square) {
  assert_near(middle("{material: {diffuse: 1}, mesh: {positions: [[0, 1.25, 0], [3, 1.25, 0]], "
                     "lines: [[0, 1]]}}",
                     SETTINGS(ANTIALIAS, "area")),
              0.75, 1e-6);
  assert_near(middle("{material: {diffuse: 1}, mesh: {positions: [[1, 1.25, 0]], points: [0]}}",
                     SETTINGS(ANTIALIAS, "area")),
              0.375, 1e-6);
}

TEST(poisson_samples_keep_their_distance_across_pixels_too) {
  PwSamplePattern pattern;
  assert_true(pw_sampling_create(&pattern, PW_SAMPLE_POISSON, 10));
  assert_true(pattern.spacing > 0.55 / sqrt(10));
  int total = 10 * 10 * 10; // more than one tile each way
  for (int i = 0; i < total; i++)
    for (int k = 0; k < i; k++) {
      PwPixel a = {i / 10 % 10, i / 100};
      PwPixel b = {k / 10 % 10, k / 100};
      PwSubpixel p = pw_subpixel_at(a, pw_sample_offset(&pattern, a, i % 10));
      PwSubpixel q = pw_subpixel_at(b, pw_sample_offset(&pattern, b, k % 10));
      assert_true(hypot(p.x - q.x, p.y - q.y) / 256 > pattern.spacing - 1e-6);
    }
  pw_sampling_destroy(&pattern);
}

#define NEAR_PANE LEFT_OF("3", "1", "{diffuse: 1, opacity: 0.5}")
#define FAR_PANE LEFT_OF("3", "0", "{diffuse: 0.2, opacity: 0.25}")
#define WALL LEFT_OF("3", "-1", "{diffuse: 0.8}")

TEST(layers_blend_back_to_front_whatever_order_they_come_in) {
  // 0.25 × 0.2 + 0.75 × 0.8 = 0.65, and then 0.5 × 1 + 0.5 × 0.65.
  assert_near(middle(FAR_PANE WALL, NULL), 0.65, 1e-6);
  assert_near(middle(NEAR_PANE FAR_PANE WALL, NULL), 0.825, 1e-6);
  assert_near(middle(WALL FAR_PANE NEAR_PANE, SETTINGS("rasterization.visibility", "warnock")),
              0.825, 1e-6);
  assert_near(middle(NEAR_PANE FAR_PANE WALL, SETTINGS(ANTIALIAS, "supersample")), 0.825, 1e-6);
  assert_near(middle(NEAR_PANE FAR_PANE WALL, SETTINGS(ANTIALIAS, "multisample")), 0.825, 1e-6);
  assert_near(middle(FAR_PANE LEFT_OF("3", "1", "{diffuse: 0.8}"), NULL), 0.8, 1e-6);
}

TEST(unsorted_layers_and_garcias_added_opacities_differ_as_they_should) {
  // 0.5 × 1 + 0.5 × 0.8 = 0.9, and then 0.25 × 0.2 + 0.75 × 0.9.
  assert_near(middle(NEAR_PANE FAR_PANE WALL, SETTINGS("shading.transparency", "unsorted")), 0.725,
              1e-6);
  // 0.5 × 1 + 0.25 × 0.2 + 0.25 × 0.8.
  assert_near(middle(NEAR_PANE FAR_PANE WALL, SETTINGS(ANTIALIAS, "area")), 0.75, 1e-6);
  assert_near(middle(NEAR_PANE FAR_PANE WALL, SETTINGS(ANTIALIAS, "hybrid")), 0.75, 1e-6);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(garcias_three_methods_on_three_worked_pixels),
      cmocka_unit_test(the_a_buffer_gives_each_part_the_bits_that_are_left),
      cmocka_unit_test(the_bartlett_filter_of_nine_samples_is_the_five_by_five_kernel),
      cmocka_unit_test(supersampling_shades_every_sample_and_multisampling_only_the_centre),
      cmocka_unit_test(samples_find_where_two_surfaces_cross_inside_a_pixel),
      cmocka_unit_test(coverage_converges_on_exact_area),
      cmocka_unit_test(no_method_lets_the_background_through_a_closed_surface),
      cmocka_unit_test(a_line_is_a_rectangle_one_pixel_wide_and_a_point_a_square),
      cmocka_unit_test(poisson_samples_keep_their_distance_across_pixels_too),
      cmocka_unit_test(layers_blend_back_to_front_whatever_order_they_come_in),
      cmocka_unit_test(unsorted_layers_and_garcias_added_opacities_differ_as_they_should),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

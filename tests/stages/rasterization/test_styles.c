// The DDA, Wu's lines, the scan-line fill, outlines and depth bits.
#include "stages/rasterization/flat_scenes.h"
#include "support/check.h"
#include "support/random.h"

#include <string.h>

// A row of characters for each row of pixels: the primitive's digit, or a dot.
static void assert_picture(Frame *frame, const char *expected) {
  char picture[256] = "";
  size_t length = 0;
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++) {
    picture[length++] = ".0123456789"[frame->samples.primitive[i] + 1];
    if ((i + 1) % (size_t)frame->scene->size.width == 0)
      picture[length++] = ' ';
  }
  picture[length - 1] = '\0';
  assert_string_equal(picture, expected);
  frame_destroy(frame);
}

TEST(the_dda_rounds_a_tie_up_where_bresenham_stays) {
  const char *line = "{mesh: {positions: [[0.5, 0.5, 0], [4.5, 2.5, 0]], lines: [[0, 1]]}}";
  const char *reversed = "{mesh: {positions: [[0.5, 0.5, 0], [4.5, 2.5, 0]], lines: [[1, 0]]}}";
  assert_picture(render_flat((PwSize){5, 3}, line, NULL), "00... ..00. ....0");
  assert_picture(render_flat((PwSize){5, 3}, line, SETTINGS("rasterization.line", "dda")),
                 "0.... .00.. ...00");
  assert_picture(render_flat((PwSize){5, 3}, reversed, SETTINGS("rasterization.line", "dda")),
                 "0.... .00.. ...00");
}

typedef struct {
  PwCoverageSink sink;
  PwCoverage found[64];
  int count;
} Collector;

static void collect(PwCoverageSink *self, PwCoverage coverage, PwListener *listener) {
  (void)listener;
  Collector *collector = (Collector *)self;
  collector->found[collector->count++] = coverage;
}

TEST(without_ties_the_dda_is_bresenham_in_every_octant) {
  Random random = {5};
  for (int tried = 0; tried < 2000;) {
    PwScreenVertex ends[2] = {
        {.x = random_below(&random, 40 * 256), .y = random_below(&random, 40 * 256)},
        {.x = random_below(&random, 40 * 256), .y = random_below(&random, 40 * 256)}};
    // A run of odd length never passes through a midpoint.
    if (pw_max_int(abs(ends[0].x / 256 - ends[1].x / 256), abs(ends[0].y / 256 - ends[1].y / 256)) %
            2 ==
        0)
      continue;
    Collector by_dda = {.sink = {collect}};
    Collector by_bresenham = {.sink = {collect}};
    pw_dda(ends, (PwRect){0, 0, 40, 40}, &by_dda.sink, NULL);
    pw_bresenham(ends, (PwRect){0, 0, 40, 40}, &by_bresenham.sink, NULL);
    assert_int_equal(by_dda.count, by_bresenham.count);
    assert_memory_equal(by_dda.found, by_bresenham.found, sizeof by_dda.found);
    tried++;
  }
}

TEST(wu_shares_each_column_between_two_pixels) {
  // At the columns' centres y is 0.5, 0.75, 1, 1.25 and 1.5. The ends reach half way through
  // theirs.
  static const float expected[2][5] = {{0.5F, 0.75F, 0.5F, 0.25F, 0},
                                       {0, 0.25F, 0.5F, 0.75F, 0.5F}};
  for (int steep = 0; steep < 2; steep++) {
    Frame *frame = render_flat((PwSize){8, 8},
                               steep ? "{material: {diffuse: 1}, mesh: {positions: [[1.5, 4.5, 0], "
                                       "[0.5, 0.5, 0]], lines: [[0, 1]]}}"
                                     : "{material: {diffuse: 1}, mesh: {positions: [[0.5, 0.5, 0], "
                                       "[4.5, 1.5, 0]], lines: [[0, 1]]}}",
                               SETTINGS("rasterization.line", "wu"));
    for (int across = 0; across < 8; across++)
      for (int along = 0; along < 8; along++)
        assert_near(steep ? grey_at(frame, across, along) : grey_at(frame, along, across),
                    across < 2 && along < 5 ? expected[across][along] : 0, 1e-6);
    frame_destroy(frame);
  }
}

TEST(a_smooth_line_blends_with_what_is_behind_and_is_hidden_by_what_is_before) {
  Frame *frame = render_flat(
      (PwSize){4, 2},
      "{material: {diffuse: 1}, mesh: {positions: [[0, 0.75, 0], [4, 0.75, 0]], lines: [[0, 1]]}},"
      "{material: {diffuse: 0.2}, mesh: {positions: [[0, 0, -1], [2, 0, -1], [2, 2, -1], [0, 2, "
      "-1]], faces: [[0, 1, 2, 3]]}},"
      "{material: {diffuse: 0.4}, mesh: {positions: [[2, 0, 1], [4, 0, 1], [4, 2, 1], [2, 2, 1]], "
      "faces: [[0, 1, 2, 3]]}}",
      SETTINGS("rasterization.line", "wu"));
  assert_near(grey_at(frame, 1, 0), 0.75 + 0.25 * 0.2, 1e-6);
  assert_near(grey_at(frame, 1, 1), 0.25 + 0.75 * 0.2, 1e-6);
  assert_near(grey_at(frame, 2, 0), 0.4, 1e-6);
  frame_destroy(frame);
}

TEST(the_scan_line_fill_keeps_the_top_left_rule_and_leaves_a_notch_empty) {
  const char *const *scanline = SETTINGS("rasterization.fill", "scanline");
  assert_picture(render_flat((PwSize){4, 4},
                             "{mesh: {positions: [[0, 0, 0], [4, 0, 0], [0, 4, 0], [4, 4, 0]], "
                             "faces: [[0, 1, 2], [1, 3, 2]]}}",
                             scanline),
                 "0001 0011 0111 1111");
  assert_picture(render_flat((PwSize){5, 3},
                             "{mesh: {positions: [[0, 0, 0], [2.5, 2, 0], [5, 0, 0], [5, 3, 0], "
                             "[0, 3, 0]], faces: [[0, 1, 2, 3, 4]]}}",
                             scanline),
                 "0...0 00.00 00000");
}

static void assert_same_samples(Frame *a, Frame *b) {
  size_t count = pw_pixel_count(a->scene->size);
  assert_true(a->fragments > 0);
  assert_memory_equal(a->samples.overdraw, b->samples.overdraw, count * sizeof(int32_t));
  assert_memory_equal(a->samples.primitive, b->samples.primitive, count * sizeof(int32_t));
  for (size_t i = 0; i < count; i++) {
    assert_near(a->samples.depth[i], b->samples.depth[i], 0);
    assert_near(pw_length(pw_sub(a->samples.weights[i], b->samples.weights[i])), 0, 0);
  }
  frame_destroy(a);
  frame_destroy(b);
}

// Corners on half pixels put many samples exactly on edges.
static char *random_star(Random *random) {
  char *text = text_copy("{mesh: {faces: [[0, 1, 2, 3, 4, 5, 6, 7]], positions: [");
  for (int i = 0; i < 8; i++) {
    double radius = random_between(random, 3, 14);
    char *longer =
        text_format("%s[%g, %g, 0]%s", text, 8 + round(2 * radius * cos(i * PW_PI / 4)) / 2,
                    8 + round(2 * radius * sin(i * PW_PI / 4)) / 2, i < 7 ? ", " : "]}}");
    free(text);
    text = longer;
  }
  return text;
}

TEST(both_fills_give_the_same_pixels_depths_and_weights) {
  const char *const *scanline = SETTINGS("rasterization.fill", "scanline");
  for (uint64_t seed = 0; seed < 16; seed++)
    assert_same_samples(render_heap(seed, 20, NULL), render_heap(seed, 20, scanline));
  Random random = {3};
  for (int i = 0; i < 100; i++) {
    char *star = random_star(&random);
    assert_same_samples(render_flat((PwSize){16, 16}, star, NULL),
                        render_flat((PwSize){16, 16}, star, scanline));
    free(star);
  }
}

static const char TWO_SQUARES[] = "{mesh: {positions: [[0.5, 0.5, 0], [4.5, 0.5, 0], [4.5, 4.5, "
                                  "0], [0.5, 4.5, 0]], faces: [[0, 1, 2, 3]]}},"
                                  "{mesh: {positions: [[2.5, 2.5, 1], [9.5, 2.5, 1], [9.5, 6.5, "
                                  "1], [2.5, 6.5, 1]], faces: [[0, 1, 2, 3]]}}";

// The second square runs off the right, where no edge may be invented.
TEST(a_wireframe_shows_every_edge_and_hidden_line_only_those_in_view) {
  assert_picture(
      render_flat((PwSize){8, 8}, TWO_SQUARES, SETTINGS("rasterization.style", "wireframe")),
      "00000... 0...0... 0.111111 0.1.0... 00100... ..1..... ..111111 ........");
  assert_picture(
      render_flat((PwSize){8, 8}, TWO_SQUARES, SETTINGS("rasterization.style", "hidden-line")),
      "00000... 0...0... 0.111111 0.1..... 001..... ..1..... ..111111 ........");
}

TEST(a_lone_polygon_never_hides_its_own_outline) {
  for (uint64_t seed = 0; seed < 60; seed++) {
    Frame *wire = render_heap(seed, 1, SETTINGS("rasterization.style", "wireframe"));
    Frame *hidden = render_heap(seed, 1, SETTINGS("rasterization.style", "hidden-line"));
    assert_int_equal(count_differences(wire, hidden), 0);
    frame_destroy(wire);
    frame_destroy(hidden);
  }
}

TEST(too_few_bits_let_the_first_surface_keep_a_pixel_that_the_second_should_win) {
  assert_near(pw_round_depth(0.4F, 2, NULL), 1.0 / 3, 1e-7);
  assert_near(pw_round_depth(0.5F, 8, NULL), 128.0 / 255, 1e-7);
  // Their depths are 0.45 and 0.44: both 7/15, but 115/255 and 112/255.
  const char *close =
      "{mesh: {positions: [[0, 0, 0.4], [4, 0, 0.4], [0, 4, 0.4]], faces: [[0, 1, 2]]}},"
      "{mesh: {positions: [[0, 0, 0.48], [4, 0, 0.48], [0, 4, 0.48]], faces: [[0, 1, 2]]}}";
  assert_picture(render_flat((PwSize){1, 1}, close, SETTINGS("rasterization.depth_bits", "4")),
                 "0");
  assert_picture(render_flat((PwSize){1, 1}, close, SETTINGS("rasterization.depth_bits", "8")),
                 "1");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_dda_rounds_a_tie_up_where_bresenham_stays),
      cmocka_unit_test(without_ties_the_dda_is_bresenham_in_every_octant),
      cmocka_unit_test(wu_shares_each_column_between_two_pixels),
      cmocka_unit_test(a_smooth_line_blends_with_what_is_behind_and_is_hidden_by_what_is_before),
      cmocka_unit_test(the_scan_line_fill_keeps_the_top_left_rule_and_leaves_a_notch_empty),
      cmocka_unit_test(both_fills_give_the_same_pixels_depths_and_weights),
      cmocka_unit_test(a_wireframe_shows_every_edge_and_hidden_line_only_those_in_view),
      cmocka_unit_test(a_lone_polygon_never_hides_its_own_outline),
      cmocka_unit_test(too_few_bits_let_the_first_surface_keep_a_pixel_that_the_second_should_win),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

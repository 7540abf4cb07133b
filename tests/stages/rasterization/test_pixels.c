// Which pixels a point, a line or a triangle covers, and what their fragments hold.
#include "stages/fixtures.h"

#include <string.h>

enum { SIDE = 32 };

static const PwRect whole = {0, 0, SIDE, SIDE};

typedef struct {
  PwCoverageSink sink;
  int total;
  int hits[SIDE][SIDE];
  PwVec3 weights[SIDE][SIDE];
} Canvas;

static void record(PwCoverageSink *self, PwCoverage coverage, PwListener *listener) {
  (void)listener;
  Canvas *canvas = (Canvas *)self;
  assert_true(pw_rect_contains(whole, coverage.pixel));
  canvas->total++;
  canvas->hits[coverage.pixel.y][coverage.pixel.x]++;
  canvas->weights[coverage.pixel.y][coverage.pixel.x] = coverage.weights;
}

static PwScreenVertex at(float x, float y) {
  return (PwScreenVertex){.x = (int32_t)(x * 256), .y = (int32_t)(y * 256), .inverse_w = 1};
}

static Canvas line(int x0, int y0, int x1, int y1) {
  Canvas canvas = {.sink = {record}};
  const PwScreenVertex ends[] = {at(x0 + 0.5F, y0 + 0.5F), at(x1 + 0.5F, y1 + 0.5F)};
  pw_bresenham(ends, whole, &canvas.sink, NULL);
  return canvas;
}

static Canvas triangle(PwScreenVertex a, PwScreenVertex b, PwScreenVertex c) {
  Canvas canvas = {.sink = {record}};
  pw_fill_by_edges((const PwScreenVertex[]){a, b, c}, whole, &canvas.sink, NULL);
  return canvas;
}

// The rows of the picture's top left part, parted by spaces. The rest must be empty.
static void assert_picture(Canvas canvas, const char *rows) {
  int width = (int)strcspn(rows, " ");
  int total = 0;
  for (int i = 0; rows[i]; i++)
    if (rows[i] != ' ') {
      assert_int_equal(canvas.hits[i / (width + 1)][i % (width + 1)], rows[i] == '#');
      total += rows[i] == '#';
    }
  assert_int_equal(canvas.total, total);
}

TEST(the_viewport_divides_turns_y_down_and_snaps) {
  PwScreenVertex vertex = pw_to_screen((PwVec4){1, 1, -1, 2}, (PwSize){8, 4}, NULL);
  assert_vec2_near(pw_in_pixels(vertex), 6, 1, 0);
  assert_near(vertex.depth, 0.25, 0);
  assert_near(vertex.inverse_w, 0.5, 0);
  // 1.01 pixels are 258.56 subpixels, and 0.999 are 255.74.
  vertex = pw_to_screen((PwVec4){0.01F, 0.001F, 0, 1}, (PwSize){2, 2}, NULL);
  assert_int_equal(vertex.x, 259);
  assert_int_equal(vertex.y, 256);
}

TEST(a_point_covers_the_pixel_that_holds_it) {
  Canvas canvas = {.sink = {record}};
  pw_draw_point(at(1.99F, 1), whole, &canvas.sink, NULL);
  pw_draw_point(at(-0.25F, 0), whole, &canvas.sink, NULL);
  pw_draw_point(at(SIDE, 0), whole, &canvas.sink, NULL);
  assert_picture(canvas, ".. .#");
}

TEST(a_tie_in_a_line_stays_with_the_earlier_end) {
  assert_picture(line(0, 0, 4, 2), "##... ..##. ....#");
  assert_picture(line(0, 2, 4, 0), "....# ..##. ##...");
  assert_picture(line(0, 0, 2, 4), "#.. #.. .#. .#. ..#");
  assert_picture(line(2, 0, 0, 4), "..# ..# .#. .#. #..");
  assert_picture(line(1, 1, 1, 1), ".. .#");
}

TEST(lines_in_every_octant_take_the_nearest_pixels_from_either_end) {
  enum { MIDDLE = 16, REACH = 12 };
  for (int dy = -REACH; dy <= REACH; dy++)
    for (int dx = -REACH; dx <= REACH; dx++) {
      Canvas out = line(MIDDLE, MIDDLE, MIDDLE + dx, MIDDLE + dy);
      Canvas back = line(MIDDLE + dx, MIDDLE + dy, MIDDLE, MIDDLE);
      assert_memory_equal(out.hits, back.hits, sizeof out.hits);
      int steps = pw_max_int(abs(dx), abs(dy));
      assert_int_equal(out.total, steps + 1);
      for (int i = 0; steps > 0 && i <= steps; i++) {
        double t = (double)i / steps;
        double tie = (abs(dy) > abs(dx) ? dy : dx) > 0 ? -1e-9 : 1e-9;
        long x = MIDDLE + lround(dx * (t + tie));
        long y = MIDDLE + lround(dy * (t + tie));
        assert_int_equal(out.hits[y][x], 1);
        assert_vec3_near(out.weights[y][x], 1 - t, t, 0, 1e-6);
      }
    }
}

TEST(lines_and_triangles_keep_to_the_scissor) {
  assert_picture(line(-4, -2, 4, 2), "##... ..##. ....#");
  assert_int_equal(triangle(at(-50, -50), at(200, -50), at(-50, 200)).total, SIDE * SIDE);
}

TEST(samples_on_top_and_left_edges_are_covered_in_either_winding) {
  PwScreenVertex top_left = at(0.5F, 0.5F);
  PwScreenVertex top_right = at(4.5F, 0.5F);
  PwScreenVertex bottom_left = at(0.5F, 4.5F);
  PwScreenVertex bottom_right = at(4.5F, 4.5F);
  assert_picture(triangle(top_left, top_right, bottom_left), "#### ###. ##.. #...");
  assert_picture(triangle(top_left, bottom_left, top_right), "#### ###. ##.. #...");
  assert_picture(triangle(top_right, bottom_right, bottom_left), ".... ...# ..## .###");
  assert_picture(triangle(top_left, top_right, bottom_right), "#### .### ..## ...#");
  assert_picture(triangle(top_left, bottom_right, bottom_left), ".... #... ##.. ###.");
}

TEST(a_triangle_without_area_covers_nothing) {
  assert_int_equal(triangle(at(0.5F, 0.5F), at(2.5F, 2.5F), at(5.5F, 5.5F)).total, 0);
}

TEST(screen_weights_come_in_the_order_of_the_corners) {
  assert_vec3_near(triangle(at(0, 0), at(4, 0), at(0, 4)).weights[0][1], 0.5F, 0.375F, 0.125F, 0);
  assert_vec3_near(triangle(at(0, 0), at(0, 4), at(4, 0)).weights[0][1], 0.5F, 0.125F, 0.375F, 0);
}

TEST(perspective_weights_favour_the_near_corner) {
  PwVec3 inverse_w = {1, 1.0F / 3, 0.5F};
  assert_vec3_near(pw_perspective_weights((PwVec3){0.5F, 0.5F, 0}, inverse_w, NULL), 0.75F, 0.25F,
                   0, 1e-6);
  assert_vec3_near(pw_perspective_weights(pw_grey(1.0F / 3), inverse_w, NULL), 6.0F / 11, 2.0F / 11,
                   3.0F / 11, 1e-6);
}

TEST(the_depth_buffer_keeps_the_nearest_and_the_first_of_equals) {
  PwSampleBuffer samples;
  require_memory(pw_samples_create(&samples, (PwRect){4, 6, 6, 8}));
  PwDepthBuffer buffer = pw_depth_buffer(&pw_rasterization_kit, &samples);
  const float depths[] = {1, 0.5F, 0.75F, 0.25F, 0.25F};
  const bool kept[] = {false, true, false, true, false};
  for (int i = 0; i < 5; i++) {
    PwFragment fragment = {{5, 7}, {.primitive = i, .depth = depths[i]}, 1};
    assert_int_equal(buffer.sink.accept(&buffer.sink, &fragment, NULL), kept[i]);
  }
  assert_int_equal(samples.primitive[3], 3);
  assert_int_equal(samples.overdraw[3], 5);
  assert_near(samples.depth[3], 0.25, 0);
  assert_int_equal(samples.primitive[0], PW_NO_PRIMITIVE);
  assert_near(samples.depth[0], 1, 0);
  pw_samples_destroy(&samples);
}

TEST(a_slanting_face_has_the_depth_and_weights_of_the_point_seen) {
  // In both, the line of sight meets the face at (0, 0, -3).
  const PwVec3 positions[] = {{-1, -1, -2}, {3, -1, -6}, {-1, 1, -2}, {-1, 0, -2}, {3, 0, -6}};
  const PwVec3 weights[] = {{0.25F, 0.25F, 0.5F}, {0.75F, 0.25F, 0}};
  for (int is_line = 0; is_line < 2; is_line++) {
    PwMesh mesh = mesh_of_faces(&positions[3 * is_line], 3 - is_line, NULL, 1, 3 - is_line);
    PwNode node = root_node(&mesh, PW_SHAPE_NONE, 0);
    PwScene scene = scene_of_nodes(&node, 1, NULL);
    scene.camera.far = 9;
    Frame *frame = frame_of_scene(&scene);
    assert_true(frame_run(frame, STAGE_RASTERIZATION));
    PwSample sample = pw_sample_at(&frame->samples, pw_pixel_index(scene.size, (PwPixel){16, 16}));
    assert_near(sample.depth, 0.75, 1e-5);
    assert_vec3_near(sample.weights, weights[is_line].x, weights[is_line].y, weights[is_line].z,
                     1e-5);
    frame_destroy(frame);
    pw_mesh_destroy(&mesh);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_viewport_divides_turns_y_down_and_snaps),
      cmocka_unit_test(a_point_covers_the_pixel_that_holds_it),
      cmocka_unit_test(a_tie_in_a_line_stays_with_the_earlier_end),
      cmocka_unit_test(lines_in_every_octant_take_the_nearest_pixels_from_either_end),
      cmocka_unit_test(lines_and_triangles_keep_to_the_scissor),
      cmocka_unit_test(samples_on_top_and_left_edges_are_covered_in_either_winding),
      cmocka_unit_test(a_triangle_without_area_covers_nothing),
      cmocka_unit_test(screen_weights_come_in_the_order_of_the_corners),
      cmocka_unit_test(perspective_weights_favour_the_near_corner),
      cmocka_unit_test(the_depth_buffer_keeps_the_nearest_and_the_first_of_equals),
      cmocka_unit_test(a_slanting_face_has_the_depth_and_weights_of_the_point_seen),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

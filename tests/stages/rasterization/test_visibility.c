// The five ways to do without a depth buffer, held to it.
#include "pipeline/walk.h"
#include "stages/rasterization/flat_scenes.h"
#include "support/check.h"
#include "support/scratch.h"

#include <pthread.h>

#define VISIBILITY(method) SETTINGS("rasterization.visibility", method)

static const char *const CURES[] = {"newell", "bsp", "warnock", "scanline"};

// Depths 5 + x and 5 - x: the keys tie, and neither order is right.
TEST(two_crossed_quads_are_each_nearer_on_one_side) {
  const char *crossed =
      "{mesh: {positions: [[0, 0, 1], [8, 0, -1], [8, 4, -1], [0, 4, 1]], faces: [[0, 1, 2, 3]]}},"
      "{mesh: {positions: [[0, 0, -1], [8, 0, 1], [8, 4, 1], [0, 4, -1]], faces: [[0, 1, 2, 3]]}}";
  for (size_t method = 0; method <= COUNT_OF(CURES); method++) {
    bool painter = method == COUNT_OF(CURES);
    Frame *frame =
        render_flat((PwSize){8, 4}, crossed, VISIBILITY(painter ? "painter" : CURES[method]));
    for (int i = 0; i < 32; i++)
      assert_int_equal(frame->samples.primitive[i], !painter && i % 8 >= 4);
    frame_destroy(frame);
  }
}

TEST(the_painter_goes_by_the_farthest_corner_alone) {
  // The ramp is in front of the tile, but reaches farther back.
  Frame *frame = render_flat((PwSize){8, 2},
                             "{name: tile, mesh: {positions: [[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, "
                             "2, 0]], faces: [[0, 1, 2, 3]]}},"
                             "{name: ramp, mesh: {positions: [[0, 0, 3], [8, 0, -1], [8, 2, -1], "
                             "[0, 2, 3]], faces: [[0, 1, 2, 3]]}}",
                             VISIBILITY("painter"));
  assert_int_equal(frame->samples.primitive[0], 0);
  assert_int_equal(frame->samples.overdraw[0], 2);
  assert_int_equal(frame->samples.primitive[2], 1);
  frame_destroy(frame);
}

static size_t differences_in_file(const char *file, const char *method) {
  Frame *expected = frame_from_file(file, (PwSize){96, 80}, VISIBILITY("zbuffer"));
  Frame *actual = frame_from_file(file, (PwSize){96, 80}, VISIBILITY(method));
  assert_true(frame_run(expected, STAGE_RASTERIZATION) && frame_run(actual, STAGE_RASTERIZATION));
  size_t count = count_differences(expected, actual);
  frame_destroy(expected);
  frame_destroy(actual);
  return count;
}

// Four planks in a pinwheel. Each lies wholly on one side of its neighbours' planes, so Newell's
// method has no plane to cut by.
static const char PINWHEEL[] =
    "camera: {eye: [0, 0, 9], projection: orthographic, height: 5, near: 5, far: 13}\n"
    "objects:\n"
    "  - mesh: &plank {positions: [[-2, -1.7, -0.4], [2, -1.7, 0.4], [2, -1.1, 0.7], [-2, -1.1, "
    "-0.1]], faces: [[0, 1, 2, 3]]}\n"
    "  - {mesh: *plank, transform: [{rotate: {axis: [0, 0, 1], degrees: 90}}]}\n"
    "  - {mesh: *plank, transform: [{rotate: {axis: [0, 0, 1], degrees: 180}}]}\n"
    "  - {mesh: *plank, transform: [{rotate: {axis: [0, 0, 1], degrees: 270}}]}\n";

TEST(rings_and_piercings_defeat_the_painter_and_no_other_method) {
  ScratchPath pinwheel = scratch_write("pinwheel.yaml", PINWHEEL);
  const char *const files[] = {"cyclic-overlap", "piercing", pinwheel.text};
  for (size_t file = 0; file < COUNT_OF(files); file++) {
    assert_true(differences_in_file(files[file], "painter") > 30);
    for (size_t method = 0; method < COUNT_OF(CURES); method++)
      assert_int_equal(differences_in_file(files[file], CURES[method]), 0);
  }
}

TEST(seeded_heaps_match_the_depth_buffer) {
  enum { SCENES = 24, POLYGONS = 24 };
  size_t covered = 0;
  size_t wrong[COUNT_OF(CURES) + 1] = {0};
  for (uint64_t seed = 0; seed < SCENES; seed++) {
    Frame *expected = render_heap(seed, POLYGONS, NULL);
    for (size_t i = 0; i < pw_pixel_count(expected->scene->size); i++)
      covered += expected->samples.primitive[i] != PW_NO_PRIMITIVE;
    for (size_t method = 0; method <= COUNT_OF(CURES); method++) {
      Frame *actual = render_heap(seed, POLYGONS,
                                  VISIBILITY(method < COUNT_OF(CURES) ? CURES[method] : "painter"));
      wrong[method] += count_differences(expected, actual);
      // Cutting must neither lose a pixel nor paint one twice.
      if (method < 2)
        assert_memory_equal(actual->samples.overdraw, expected->samples.overdraw,
                            pw_pixel_count(actual->scene->size) * sizeof(int32_t));
      frame_destroy(actual);
    }
    frame_destroy(expected);
  }
  print_message("%d heaps, %zu covered pixels; unlike the depth buffer: newell %zu, bsp %zu, "
                "warnock %zu, scanline %zu, painter %zu\n",
                SCENES, covered, wrong[0], wrong[1], wrong[2], wrong[3], wrong[4]);
  // The first two cut at the true crossing, and the depth buffer's is moved by snapping.
  assert_true(wrong[0] * 2000 < covered && wrong[1] * 2000 < covered);
  assert_int_equal(wrong[2] + wrong[3], 0);
  assert_true(wrong[4] * 20 > covered);
}

TEST(of_two_in_one_plane_the_first_shows_and_lines_are_hidden_rightly) {
  const char *objects = "{mesh: {positions: [[0, 0, 0], [4, 0, 0], [0, 4, 0], [1, 0, 0], [5, 0, "
                        "0], [1, 4, 0], [0, 0.5, 1.2], [8, 0.5, -3]],"
                        " faces: [[0, 1, 2], [3, 4, 5]], lines: [[6, 7]]}}";
  Frame *expected = render_flat((PwSize){8, 4}, objects, NULL);
  for (size_t method = 0; method <= COUNT_OF(CURES); method++) {
    Frame *actual = render_flat((PwSize){8, 4}, objects,
                                VISIBILITY(method < COUNT_OF(CURES) ? CURES[method] : "painter"));
    assert_int_equal(count_differences(expected, actual), 0);
    frame_destroy(actual);
  }
  frame_destroy(expected);
}

TEST(warnock_and_the_scan_line_paint_each_pixel_once) {
  for (size_t method = 2; method < COUNT_OF(CURES); method++) {
    Frame *frame = render_heap(1, 24, VISIBILITY(CURES[method]));
    for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++)
      assert_int_equal(frame->samples.overdraw[i], frame->samples.primitive[i] != PW_NO_PRIMITIVE);
    frame_destroy(frame);
  }
}

// A long list is not kept at every turn, so its pieces are replayed from further back.
TEST(a_model_is_sorted_like_the_depth_buffer_and_every_piece_replays) {
  for (size_t method = 0; method < COUNT_OF(CURES); method++) {
    assert_in_range(differences_in_file("teapot", CURES[method]), 0, 2);
    Frame *frame = frame_from_file("teapot", (PwSize){48, 36}, VISIBILITY(CURES[method]));
    assert_true(walk_index(frame, STAGE_RASTERIZATION));
    for (size_t piece = 0; piece < raster_piece_count(frame); piece++)
      assert_true(frame->steps[STAGE_RASTERIZATION].first_step[piece + 1] >
                  frame->steps[STAGE_RASTERIZATION].first_step[piece]);
    frame_destroy(frame);
  }
}

static void *stop_once_under_way(void *argument) {
  Frame *frame = argument;
  while (!frame->done[STAGE_CLIPPING] || frame->crew->permille < 1 || frame->crew->permille > 900)
    if (frame->done[STAGE_RASTERIZATION])
      return NULL;
  frame->crew->cancelled = true;
  return NULL;
}

// A ball is the worst case for the tree: its 40,000 triangles make one chain.
TEST(a_slow_sort_reports_progress_and_can_be_stopped) {
  Frame *frame = frame_from_text("objects: [{shape: sphere, segments: 200}]\npipeline: "
                                 "{rasterization.visibility: bsp, clipping.cull: none}\n");
  Crew crew = {.threads = 1};
  frame->crew = &crew;
  pthread_t thread;
  assert_int_equal(pthread_create(&thread, NULL, stop_once_under_way, frame), 0);
  assert_false(frame_run(frame, STAGE_RASTERIZATION));
  pthread_join(thread, NULL);
  frame_destroy(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(two_crossed_quads_are_each_nearer_on_one_side),
      cmocka_unit_test(the_painter_goes_by_the_farthest_corner_alone),
      cmocka_unit_test(rings_and_piercings_defeat_the_painter_and_no_other_method),
      cmocka_unit_test(seeded_heaps_match_the_depth_buffer),
      cmocka_unit_test(of_two_in_one_plane_the_first_shows_and_lines_are_hidden_rightly),
      cmocka_unit_test(warnock_and_the_scan_line_paint_each_pixel_once),
      cmocka_unit_test(a_model_is_sorted_like_the_depth_buffer_and_every_piece_replays),
      cmocka_unit_test(a_slow_sort_reports_progress_and_can_be_stopped),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

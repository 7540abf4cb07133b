// The accelerators and rasterized first hits, in whole frames and in their steps.
#include "raytracing/cell_steps.h"
#include "raytracing/shape_steps.h"
#include "raytracing/steps.h"
#include "support/check.h"
#include "support/frames.h"

#include <stdio.h>
#include <string.h>

#define ACCELERATOR "raytracing.accelerator"
#define FIRST_HIT "raytracing.first_hit"

static Frame *traced(const char *file, PwSize size, const char *key, const char *value) {
  Frame *frame = frame_from_file(file, size, (const char *const[]){key, value, NULL});
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  return frame;
}

static Frame *traced_text(const char *yaml) {
  Frame *frame = frame_from_text(yaml);
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  return frame;
}

typedef struct {
  PwListener listener;
  int tests, skipped, beyond, searched_after_all;
} Tally;

static void tally_step(PwListener *self, const PwStep *step) {
  Tally *tally = (Tally *)self;
  const PwStepKind *const tests[] = {
      &pw_step_box_test,     &pw_step_triangle_test, &pw_step_sphere_test, &pw_step_octants,
      &pw_step_cell_visited, &pw_step_kd_plane,      &pw_step_cube_test,   &pw_step_cylinder_test,
      &pw_step_cone_test,    &pw_step_quadric_test,  &pw_step_plane_test};
  for (size_t i = 0; i < COUNT_OF(tests); i++)
    tally->tests += step->kind == tests[i];
  tally->skipped += step->kind == &pw_step_retest_skipped;
  tally->beyond += step->kind == &pw_step_hit_and_cell && !pw_get_flag(step, "within");
  tally->searched_after_all += step->kind == &pw_step_sighting_missed;
}

// Checks each pixel of the tests buffer against its steps.
static Tally tally_frame(const Frame *frame) {
  Tally tally = {.listener = {.hear = tally_step, .end = UINT64_MAX}};
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++) {
    int before = tally.tests;
    frame_trace_pixel(frame, pw_pixel_at(frame->scene->size, i), &tally.listener);
    assert_int_equal(frame->traced.tests[i], tally.tests - before);
  }
  return tally;
}

TEST(each_accelerator_gives_the_same_picture_and_counts_the_tests_that_it_shows) {
  const char *const names[] = {"none", "bvh", "boxes", "grid", "octree", "kd-tree"};
  const PwSize size = {48, 36};
  size_t count = pw_pixel_count(size);
  Frame *plain = traced("accelerators", size, ACCELERATOR, "none");
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    Frame *frame = traced("accelerators", size, ACCELERATOR, names[i]);
    assert_memory_equal(frame_picture(frame), frame_picture(plain), count * sizeof(PwVec3));
    Tally tally = tally_frame(frame);
    printf("%s: %.1f tests a pixel\n", names[i], tally.tests / (double)count);
    assert_int_equal(tally.skipped > 0, i >= 3);
    assert_int_equal(tally.beyond > 0, i >= 3);
    frame_destroy(frame);
  }
  frame_destroy(plain);
}

#define ONE_PIXEL "version: 1\nimage: {width: 1, height: 1}\nlights: []\n"
#define CAMERA "camera: {eye: [0, 0, 0], target: [0, 0, -1], near: 0.5, far: 50}\n"

TEST(boxes_cost_one_test_an_object_and_then_all_of_those_entered) {
  Frame *frame =
      traced_text(ONE_PIXEL CAMERA "objects:\n"
                                   "  - {shape: sphere, transform: [{translate: [9, 0, -5]}]}\n"
                                   "  - children:\n"
                                   "      - mesh: {positions: [[-1, -2, -4], [2, -2, -4], [2, 1, "
                                   "-4], [-1, 2, -4]], faces: [[0, 1, 2, 3]]}\n"
                                   "  - {shape: sphere, transform: [{translate: [0, 0, -9]}]}\n"
                                   "pipeline: {" ACCELERATOR ": boxes}\n");
  // Three boxes and the quad's two triangles. The last box is beyond the hit.
  assert_int_equal(frame->traced.tests[0], 5);
  frame_destroy(frame);
}

// The ray enters the slope's box at once, but hits it at z = -9, behind the ball.
TEST(a_hit_beyond_its_cell_does_not_hide_a_nearer_one) {
  Frame *frame = traced_text(
      ONE_PIXEL CAMERA
      "objects:\n"
      "  - mesh: {positions: [[-1, -1, -1], [1, -1, -1], [0, 0.25, -11]], faces: [[0, 1, 2]]}\n"
      "  - {shape: sphere, transform: [{scale: 0.1}, {translate: [0, 0, -7]}]}\n"
      "pipeline: {" ACCELERATOR ": grid}\n");
  assert_int_equal(frame->traced.primitive[0], 1);
  Tally tally = tally_frame(frame);
  assert_true(tally.beyond > 0);
  assert_int_equal(tally.skipped, tally.beyond);
  frame_destroy(frame);
}

static bool is_at_an_edge(const Frame *frame, PwPixel pixel) {
  PwSize size = frame->scene->size;
  const int32_t *seen = frame->traced.primitive;
  for (int i = 0; i < 9; i++) {
    PwPixel near = {pixel.x + i % 3 - 1, pixel.y + i / 3 - 1};
    if (pw_rect_contains(pw_whole_image(size), near) &&
        seen[pw_pixel_index(size, near)] != seen[pw_pixel_index(size, pixel)])
      return true;
  }
  return false;
}

TEST(rasterized_first_hits_save_tests_and_change_the_picture_only_at_edges) {
  const PwSize size = {160, 120};
  Frame *rays = traced("first-hit", size, FIRST_HIT, "rays");
  Frame *raster = traced("first-hit", size, FIRST_HIT, "raster");
  int different = 0;
  for (size_t i = 0; i < pw_pixel_count(size); i++)
    if (!pw_is_zero(pw_sub(frame_picture(rays)[i], frame_picture(raster)[i]))) {
      assert_true(is_at_an_edge(rays, pw_pixel_at(size, i)));
      different++;
    }
  int before = tally_frame(rays).tests;
  int after = tally_frame(raster).tests;
  printf("first hits: %d pixels differ; %d tests in place of %d\n", different, after, before);
  assert_true(after < before * 3 / 4);
  frame_destroy(rays);
  frame_destroy(raster);
}

TEST(a_back_face_is_seen_although_the_raster_picture_culls_it) {
  Frame *frame = traced_text(
      ONE_PIXEL CAMERA
      "objects:\n"
      "  - mesh: {positions: [[-1, -1, -2], [0, 1, -2], [1, -1, -2]], faces: [[0, 1, 2]]}\n"
      "  - mesh: {positions: [[-9, -9, -5], [9, -9, -5], [0, 9, -5]], faces: [[0, 1, 2]]}\n"
      "pipeline: {" FIRST_HIT ": raster}\n");
  assert_int_equal(frame->traced.primitive[0], 0);
  assert_int_equal(frame->traced.tests[0], 1);
  frame_destroy(frame);
}

TEST(a_ray_searches_behind_a_line) {
  Frame *frame = traced_text(
      "version: 1\nimage: {width: 5, height: 1}\nlights: []\n" CAMERA "objects:\n"
      "  - mesh: {positions: [[-20, 0, -2], [20, 0, -2]], lines: [[0, 1]]}\n"
      "  - mesh: {positions: [[-99, -9, -5], [99, -9, -5], [0, 9, -5]], faces: [[0, 1, 2]]}\n"
      "pipeline: {" FIRST_HIT ": raster}\n");
  assert_int_equal(frame->traced.primitive[2], 1);
  assert_true(tally_frame(frame).searched_after_all > 0);
  frame_destroy(frame);
}

TEST(what_cannot_give_one_surface_a_pixel_is_refused) {
  const char *const others[] = {"raytracing.method: path", "raytracing.antialias: adaptive",
                                "rasterization.antialias: a-buffer",
                                "rasterization.style: wireframe"};
  for (size_t i = 0; i < COUNT_OF(others); i++) {
    Problem problem = problem_of_text(
        pw_text("version: 1\nobjects: []\npipeline: {" FIRST_HIT ": raster, %s}", others[i]).text);
    assert_non_null(strstr(problem.text, FIRST_HIT "=raster cannot be used with"));
  }
}

TEST(first_hits_are_not_rasterized_from_csg) {
  Problem problem =
      problem_of_text("version: 1\n"
                      "objects: [{csg: difference, children: [{shape: cube}, {shape: sphere}]}]\n"
                      "pipeline: {" FIRST_HIT ": raster}");
  assert_non_null(strstr(problem.text, "cannot combine solids"));
}

TEST(exact_shapes_csg_and_moving_targets_look_the_same_by_every_accelerator) {
  const char *const scenes[] = {"csg", "quadrics", "ray-polygon", "motion-blur"};
  const char *const names[] = {"boxes", "grid", "octree", "kd-tree"};
  const PwSize size = {24, 18};
  for (size_t scene = 0; scene < COUNT_OF(scenes); scene++) {
    Frame *plain = traced(scenes[scene], size, ACCELERATOR, "none");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
      Frame *frame = traced(scenes[scene], size, ACCELERATOR, names[i]);
      assert_memory_equal(frame_picture(frame), frame_picture(plain),
                          pw_pixel_count(size) * sizeof(PwVec3));
      frame_destroy(frame);
    }
    frame_destroy(plain);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_accelerator_gives_the_same_picture_and_counts_the_tests_that_it_shows),
      cmocka_unit_test(boxes_cost_one_test_an_object_and_then_all_of_those_entered),
      cmocka_unit_test(a_hit_beyond_its_cell_does_not_hide_a_nearer_one),
      cmocka_unit_test(rasterized_first_hits_save_tests_and_change_the_picture_only_at_edges),
      cmocka_unit_test(a_back_face_is_seen_although_the_raster_picture_culls_it),
      cmocka_unit_test(a_ray_searches_behind_a_line),
      cmocka_unit_test(first_hits_are_not_rasterized_from_csg),
      cmocka_unit_test(exact_shapes_csg_and_moving_targets_look_the_same_by_every_accelerator),
      cmocka_unit_test(what_cannot_give_one_surface_a_pixel_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

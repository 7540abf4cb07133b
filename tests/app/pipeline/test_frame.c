// Whole frames: threads, cancelling, options and the named buffers.
#include "app/pipeline/sample_scenes.h"
#include "pipeline/buffers.h"
#include "pipeline/walk.h"
#include "support/check.h"
#include "support/frames.h"

// Large enough for several bands of rows and several chunks of pixels.
static Frame *large_frame(uint64_t seed, Crew *crew) {
  Frame *frame = frame_from_file(random_scene(seed).text, (PwSize){90, 100}, NULL);
  frame->crew = crew;
  return frame;
}

static void assert_same_frames(const Frame *a, const Frame *b) {
  for (Renderer renderer = RENDERER_RASTER; renderer <= RENDERER_RAYTRACE; renderer++)
    for (Buffer buffer = 0; buffer < BUFFER_COUNT; buffer++) {
      BufferView first = buffer_view(a, buffer, renderer);
      BufferView second = buffer_view(b, buffer, renderer);
      size_t size = pw_pixel_count(first.size) * (size_t)first.channels * 4;
      if (first.floats)
        assert_memory_equal(first.floats, second.floats, size);
      else
        assert_memory_equal(first.integers, second.integers, size);
    }
  assert_int_equal(a->fragments, b->fragments);
  assert_memory_equal(&a->traced.counts, &b->traced.counts, sizeof(PwRayCounts));
  for (Stage stage = 0; stage < STAGE_COUNT; stage++)
    assert_memory_equal(a->steps[stage].first_step, b->steps[stage].first_step,
                        (a->steps[stage].piece_count + 1) * sizeof(uint64_t));
}

TEST(any_number_of_threads_gives_the_same_bytes) {
  for (uint64_t seed = 0; seed < 3; seed++) {
    Frame *alone = large_frame(seed, &(Crew){.threads = 1});
    Frame *shared = large_frame(seed, &(Crew){.threads = 2 + 3 * (int)seed});
    index_every_stage(alone);
    index_every_stage(shared);
    assert_same_frames(alone, shared);
    frame_destroy(alone);
    frame_destroy(shared);
  }
}

TEST(a_frame_that_is_reset_comes_out_the_same) {
  Crew crew = {.threads = 2};
  Frame *once = large_frame(4, &crew);
  Frame *twice = large_frame(4, &crew);
  index_every_stage(once);
  index_every_stage(twice);
  frame_reset(twice);
  assert_false(twice->done[STAGE_MODELVIEW]);
  index_every_stage(twice);
  assert_same_frames(once, twice);
  frame_destroy(once);
  frame_destroy(twice);
}

static Crew doomed_crew = {.threads = 1};
static int calls_before_cancelling;

static bool cancelling_depth_test(float depth, float stored, PwListener *listener) {
  if (--calls_before_cancelling == 0)
    doomed_crew.cancelled = true;
  return pw_depth_test(depth, stored, listener);
}

TEST(cancelled_work_is_not_done_and_can_be_taken_up_again) {
  Frame *whole = large_frame(1, &(Crew){.threads = 1});
  index_every_stage(whole);
  Frame *frame = large_frame(1, &doomed_crew);
  frame->options.rasterization.depth_test = cancelling_depth_test;

  calls_before_cancelling = 100;
  assert_false(frame_run(frame, STAGE_TEXTURING));
  assert_true(frame->done[STAGE_CLIPPING]);
  assert_false(frame->done[STAGE_RASTERIZATION]);
  assert_false(frame_run(frame, STAGE_RAYTRACING));

  doomed_crew.cancelled = false;
  assert_true(frame_run(frame, STAGE_RASTERIZATION));
  calls_before_cancelling = 100;
  assert_false(walk_index(frame, STAGE_RASTERIZATION));
  assert_false(frame->steps[STAGE_RASTERIZATION].ready);

  doomed_crew.cancelled = false;
  index_every_stage(frame);
  assert_same_frames(whole, frame);
  frame_destroy(whole);
  frame_destroy(frame);
}

TEST(a_stage_runs_only_what_it_needs) {
  Frame *frame = frame_from_text("{image: {width: 4, height: 4}, objects: [{shape: cube}]}");
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  assert_true(frame->done[STAGE_MODELVIEW]);
  assert_false(frame->done[STAGE_PROJECTION]);
  frame_destroy(frame);
}

TEST(an_override_beats_the_scene_which_beats_the_default) {
  ScratchPath path =
      scratch_write("set.yaml", "pipeline: {clipping.cull: none, raytracing.depth: 2}");
  Frame *frame =
      frame_from_file(path.text, (PwSize){0}, (const char *const[]){"raytracing.depth", "9", NULL});
  assert_int_equal(frame->options.clipping.cull, PW_CULL_NONE);
  assert_int_equal(frame->options.raytracing.max_depth, 9);
  assert_int_equal(frame->options.shading.interpolation, PW_INTERPOLATE_PHONG);
  frame_destroy(frame);
}

static Options with_option(const char *key, const char *value) {
  Options options = options_default();
  Problem problem;
  assert_true(options_set(&options, key, value, NOWHERE, &problem));
  return options;
}

TEST(each_value_chooses_the_algorithm_that_it_names) {
  assert_int_equal(with_option("renderer", "raytrace").renderer, RENDERER_RAYTRACE);
  assert_int_equal(with_option("clipping.cull", "back").clipping.cull, PW_CULL_BACK);
  assert_int_equal(with_option("clipping.cull", "front").clipping.cull, PW_CULL_FRONT);
  assert_int_equal(with_option("shading.interpolation", "gouraud").shading.interpolation,
                   PW_INTERPOLATE_GOURAUD);
  assert_int_equal(with_option("shading.interpolation", "flat").shading.interpolation,
                   PW_INTERPOLATE_FLAT);
  assert_true(with_option("shading.model", "phong").shading.lobe == pw_phong_lobe);
  assert_true(with_option("shading.model", "blinn").shading.lobe == pw_blinn_lobe);
  assert_true(with_option("shading.model", "lambert").shading.lobe == NULL);
  assert_true(with_option("texturing.filter", "nearest").texturing.filter == pw_nearest);
  assert_true(with_option("texturing.filter", "bilinear").texturing.filter == pw_bilinear);
  assert_true(with_option("texturing.filter", "trilinear").texturing.filter == pw_trilinear);
  assert_true(with_option("raytracing.accelerator", "none").raytracing.accelerator.build == NULL);
  assert_near(with_option("raytracing.min_weight", "0.25").raytracing.min_weight, 0.25, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(any_number_of_threads_gives_the_same_bytes),
      cmocka_unit_test(a_frame_that_is_reset_comes_out_the_same),
      cmocka_unit_test(cancelled_work_is_not_done_and_can_be_taken_up_again),
      cmocka_unit_test(a_stage_runs_only_what_it_needs),
      cmocka_unit_test(an_override_beats_the_scene_which_beats_the_default),
      cmocka_unit_test(each_value_chooses_the_algorithm_that_it_names),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

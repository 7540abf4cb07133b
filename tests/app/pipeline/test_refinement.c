// Passes, stops, threads and seeds.
#include "pipeline/refinement.h"
#include "pipeline/stepper.h"
#include "support/check.h"
#include "support/frames.h"

#include <pthread.h>
#include <sched.h>
#include <string.h>

static const PwSize SIZE = {32, 24};

static Frame *cornell(const char *samples, const char *seed) {
  return frame_from_file(
      "cornell", SIZE,
      (const char *const[]){"raytracing.samples", samples, "raytracing.seed", seed, NULL});
}

static Frame *finished(Frame *frame, int threads) {
  Crew *own = frame->crew;
  frame->crew = &(Crew){.threads = threads};
  assert_true(frame_run(frame, STAGE_RAYTRACING));
  frame->crew = own;
  return frame;
}

static bool same(const PwVec3 *a, const PwVec3 *b) {
  for (size_t i = 0; i < pw_pixel_count(SIZE); i++)
    if (!pw_is_zero(pw_sub(a[i], b[i])))
      return false;
  return true;
}

TEST(the_seed_decides_the_picture_and_the_threads_do_not) {
  Frame *one = finished(cornell("5", "1"), 1);
  Frame *three = finished(cornell("5", "1"), 3);
  Frame *other = finished(cornell("5", "2"), 1);
  assert_true(same(frame_picture(one), frame_picture(three)));
  assert_false(same(frame_picture(one), frame_picture(other)));
  assert_int_equal(one->traced.counts.eye, 5 * pw_pixel_count(SIZE));
  frame_destroy(one);
  frame_destroy(three);
  frame_destroy(other);
}

TEST(each_pass_keeps_the_picture_of_its_own_samples) {
  Frame *frame = cornell("7", "0");
  assert_null(latest_preview(frame).colors);
  finished(frame, 1);
  Frame *two = finished(cornell("2", "0"), 1);
  assert_true(same(frame->traced.previews[1], frame_picture(two)));
  assert_int_equal(latest_preview(frame).samples, 7);
  frame_destroy(frame);
  frame_destroy(two);
}

static void *stop_at_first_preview(void *argument) {
  Frame *frame = argument;
  while (!latest_preview(frame).colors)
    sched_yield();
  frame->crew->cancelled = true;
  return NULL;
}

TEST(stopping_and_going_on_changes_nothing) {
  Frame *whole = finished(cornell("24", "0"), 1);
  Frame *frame = cornell("24", "0");
  pthread_t stopper;
  assert_int_equal(pthread_create(&stopper, NULL, stop_at_first_preview, frame), 0);
  frame_run(frame, STAGE_RAYTRACING);
  pthread_join(stopper, NULL);
  frame->crew->cancelled = false;
  finished(frame, 1);
  assert_true(same(frame_picture(frame), frame_picture(whole)));
  assert_memory_equal(&frame->traced.counts, &whole->traced.counts, sizeof(PwRayCounts));
  frame_destroy(frame);
  frame_destroy(whole);
}

TEST(the_tree_holds_only_the_sample_on_show) {
  Frame *frame = cornell("6", "0");
  assert_true(walk_index(frame, STAGE_RAYTRACING));
  Stepper stepper;
  stepper_create(&stepper, frame, STAGE_RAYTRACING);
  size_t piece = pw_pixel_index(SIZE, (PwPixel){16, 8});
  stepper_show(&stepper, frame->steps[STAGE_RAYTRACING].first_step[piece + 1] - 1);
  int eye_rays = 0;
  int dots = 0;
  for (size_t i = 0; i < stepper.shown.marks.count; i++) {
    const PwMark *mark = &stepper.shown.marks.items[i];
    eye_rays += mark->kind == PW_MARK_ARROW && strcmp(mark->label, "1") == 0;
    dots += mark->kind == PW_MARK_DOT && mark->space == PW_SPACE_PLOT;
  }
  assert_int_equal(eye_rays, 1);
  assert_int_equal(dots, 6);
  stepper_destroy(&stepper);
  frame_destroy(frame);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_seed_decides_the_picture_and_the_threads_do_not),
      cmocka_unit_test(each_pass_keeps_the_picture_of_its_own_samples),
      cmocka_unit_test(stopping_and_going_on_changes_nothing),
      cmocka_unit_test(the_tree_holds_only_the_sample_on_show),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

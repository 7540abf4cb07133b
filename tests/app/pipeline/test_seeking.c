// However a step is reached, it looks the same.
#include "app/pipeline/sample_scenes.h"
#include "pipeline/stepper.h"
#include "rasterization/steps.h"
#include "raytracing/sample_steps.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/random.h"

#include <string.h>

// FNV-1a.
static void mix(uint64_t *digest, const void *data, size_t size) {
  for (size_t i = 0; i < size; i++)
    *digest = (*digest ^ ((const unsigned char *)data)[i]) * 0x100000001B3U;
}

static void mix_text(uint64_t *digest, const char *text) {
  mix(digest, text, strlen(text) + 1);
}

static uint64_t digest_of_marks(const PwMarks *marks) {
  uint64_t digest = 1;
  for (size_t i = 0; i < marks->count; i++) {
    const PwMark *mark = &marks->items[i];
    const int fields[] = {mark->kind, mark->space, mark->role, mark->life, mark->id, mark->parent};
    mix(&digest, fields, sizeof fields);
    mix(&digest, &mark->matrix, sizeof mark->matrix);
    mix_text(&digest, mark->label);
    for (size_t k = 0; k < mark->point_count; k++)
      mix(&digest, &marks->points[mark->first_point + k], sizeof(PwVec4));
  }
  return digest;
}

static uint64_t digest_of_words(const PwExplanation *explanation, PwSubject subject) {
  uint64_t digest = digest_of_marks(&explanation->marks);
  mix_text(&digest, explanation->title);
  mix_text(&digest, explanation->sentence);
  for (int i = 0; i < explanation->line_count; i++)
    mix_text(&digest, explanation->lines[i].text);
  mix(&digest, &subject.primitive, sizeof subject.primitive);
  if (subject.has_pixel)
    mix(&digest, &subject.pixel, sizeof subject.pixel);
  return digest;
}

static uint64_t digest_of_samples(const PwSampleBuffer *samples, size_t count) {
  uint64_t digest = 1;
  mix(&digest, samples->primitive, count * sizeof(int32_t));
  mix(&digest, samples->depth, count * sizeof(float));
  mix(&digest, samples->overdraw, count * sizeof(int32_t));
  return digest;
}

typedef struct {
  uint64_t words, marks, samples;
} Appearance;

// Follows a whole trace, and works out from the steps alone what each should look like.
typedef struct {
  StepVisitor visitor;
  const Frame *frame;
  uint64_t first, end; // the steps to note
  uint64_t next;
  PwExplanation explanation;
  PwMarks trail;
  bool sample_ended; // with the step before
  PwSampleBuffer samples;
  LIST_OF(Appearance) expected;
} Follower;

static void keep_marks(PwMarks *marks, PwLife least) {
  size_t kept = 0;
  for (size_t i = 0; i < marks->count; i++)
    if (marks->items[i].life >= least)
      marks->items[kept++] = marks->items[i];
  marks->count = kept;
}

// Once one of a pixel's samples is summed up, its rays go and only the pixel's figures stay.
static void forget_sample(PwMarks *marks) {
  for (size_t i = 0; i < marks->count; i++)
    if (marks->items[i].space != PW_SPACE_DIAGRAM && marks->items[i].space != PW_SPACE_PLOT)
      marks->items[i].life = PW_LIFE_STEP;
  keep_marks(marks, PW_LIFE_PIECE);
}

static void apply_depth_test(PwSampleBuffer *samples, const PwStep *step) {
  size_t index = pw_sample_index(samples, step->subject.pixel);
  assert_near(pw_get_number(step, "stored"), samples->depth[index], 0);
  samples->overdraw[index]++;
  if (pw_get_flag(step, "passed")) {
    samples->primitive[index] = step->subject.primitive;
    samples->depth[index] = pw_get_number(step, "depth");
  }
}

static bool follow(StepVisitor *self, Stage stage, const PwStep *step) {
  Follower *follower = (Follower *)self;
  const Frame *frame = follower->frame;
  assert_int_equal(step->number, follower->next++);
  if (step->kind == &pw_step_depth_test && raster_is_plain(frame))
    apply_depth_test(&follower->samples, step);
  if (step->number < follower->first)
    return true;
  PwExplanation *explanation = &follower->explanation;
  pw_explain(step, explanation);
  if (step->number == frame->steps[stage].first_step[piece_of_step(frame, stage, step->number)])
    pw_marks_clear(&follower->trail);
  if (follower->sample_ended)
    forget_sample(&follower->trail);
  follower->sample_ended =
      step->kind == &pw_step_running_mean || step->kind == &pw_step_corner_sample;
  keep_marks(&follower->trail, explanation->begins_section ? PW_LIFE_PIECE : PW_LIFE_SECTION);
  for (size_t i = 0; i < explanation->marks.count; i++)
    pw_marks_append(&follower->trail, &explanation->marks, &explanation->marks.items[i]);
  LIST_ADD(
      follower->expected,
      (Appearance){digest_of_words(explanation, step->subject), digest_of_marks(&follower->trail),
                   stage == STAGE_RASTERIZATION
                       ? digest_of_samples(&follower->samples, pw_pixel_count(frame->scene->size))
                       : 0});
  return follower->next < follower->end;
}

// Where pieces are not plain faces, the buffer is held to one drawn from the start to this step.
static uint64_t digest_drawn_afresh(const Frame *frame, uint64_t step) {
  Replayer replayer;
  replayer_create(&replayer, frame, STAGE_RASTERIZATION, pw_whole_image(frame->scene->size));
  replay_piece(&replayer, piece_of_step(frame, STAGE_RASTERIZATION, step),
               &(PwListener){.first = step + 1, .end = step + 1});
  uint64_t digest = digest_of_samples(&replayer.raster.samples, pw_pixel_count(frame->scene->size));
  replayer_destroy(&replayer);
  return digest;
}

static void check_step(Stepper *stepper, const Follower *follower, uint64_t step) {
  stepper_show(stepper, step);
  const ShownStep *shown = &stepper->shown;
  Stage stage = stepper->replayer.stage;
  Appearance expected = follower->expected.items[step - follower->first];
  if (stage == STAGE_RASTERIZATION && !raster_is_plain(follower->frame))
    expected.samples = digest_drawn_afresh(follower->frame, step);
  PwText where =
      pw_text("%s:%llu (%s)", stage_names[stage], (unsigned long long)step, shown->kind->name);
  if (digest_of_words(&shown->explanation, shown->subject) != expected.words)
    fail_msg("%s is explained differently", where.text);
  if (digest_of_marks(&shown->marks) != expected.marks)
    fail_msg("%s has other marks", where.text);
  if (stage == STAGE_RASTERIZATION &&
      digest_of_samples(&stepper->replayer.raster.samples,
                        pw_pixel_count(follower->frame->scene->size)) != expected.samples)
    fail_msg("%s has another depth buffer", where.text);
}

static void check_stage(const Frame *frame, Stage stage, Random *random) {
  enum { STRETCH = 1500, WALK = 25, JUMPS = 40, LATEST_START = 20000 };
  uint64_t total = step_count(frame, stage);
  uint64_t latest = total > STRETCH ? total - STRETCH : 0;
  uint64_t start =
      (uint64_t)random_below(random, 1 + (latest < LATEST_START ? latest : LATEST_START));
  Follower follower = {.visitor = {follow},
                       .frame = frame,
                       .first = frame->steps[stage].first_step[piece_of_step(frame, stage, start)],
                       .end = total < start + STRETCH ? total : start + STRETCH};
  assert_true(pw_samples_create(&follower.samples, pw_whole_image(frame->scene->size)));
  trace_steps(frame, (StepQuery){.stage = stage}, &follower.visitor);
  assert_int_equal(follower.next, follower.end);

  Stepper stepper;
  stepper_create(&stepper, frame, stage);
  int count = (int)(follower.end - follower.first);
  uint64_t step = 0;
  for (int i = 0; i < JUMPS; i++) {
    step = follower.first + (uint64_t)random_below(random, count);
    check_step(&stepper, &follower, step);
  }
  for (int i = 0; i < WALK && step + 1 < follower.end; i++)
    check_step(&stepper, &follower, ++step);
  for (int i = 0; i < 2 * WALK && step > follower.first; i++)
    check_step(&stepper, &follower, --step);

  stepper_destroy(&stepper);
  pw_explanation_destroy(&follower.explanation);
  pw_marks_destroy(&follower.trail);
  pw_samples_destroy(&follower.samples);
  free(follower.expected.items);
}

static void check_every_stage(const Frame *frame) {
  static Random random = {7};
  for (Stage stage = 0; stage < frame_stage_count(frame); stage++)
    check_stage(frame, stage, &random);
}

TEST(seeking_equals_stepping_from_either_side_and_tracing) {
  for_each_sample_frame(check_every_stage);
}

static void check_last_step(const Frame *frame) {
  Stepper stepper;
  stepper_create(&stepper, frame, STAGE_RASTERIZATION);
  size_t count = pw_pixel_count(frame->scene->size);
  stepper_show(&stepper, step_count(frame, STAGE_RASTERIZATION) - 1);
  assert_int_equal(digest_of_samples(&stepper.replayer.raster.samples, count),
                   digest_of_samples(&frame->samples, count));
  stepper_show(&stepper, 0);
  for (size_t i = 0; i < count; i++)
    assert_int_equal(stepper.replayer.raster.samples.overdraw[i], 0);
  stepper_destroy(&stepper);
}

TEST(the_depth_buffer_is_whole_at_the_end_and_empty_at_the_start) {
  for_each_sample_frame(check_last_step);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(seeking_equals_stepping_from_either_side_and_tracing),
      cmocka_unit_test(the_depth_buffer_is_whole_at_the_end_and_empty_at_the_start),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

// Every shipped exercise, through the real compiler and runner. EXERCISE=id picks one.
#include "check/report.h"
#include "check/stand_in.h"
#include "pipeline/buffers.h"
#include "support/check.h"

static Catalogue catalogue;
static int faults;

static void expect(bool holds, const Verdict *verdict, const char *what) {
  if (holds)
    return;
  char *text = exercise_text(&(Marked){*verdict, 100, ANSWER_FILE}, REVEAL_ALL, 0, false);
  fprintf(stderr, "%s, but:\n%s\n", what, text);
  free(text);
  faults++;
}

// Takes over the source.
static Verdict judge(const Exam *exam, char *source, const Problem *problem) {
  if (!source)
    fail_msg("%s", problem->text);
  Verdict verdict = judge_source(exam, source);
  free(source);
  return verdict;
}

static void for_each_exam(long long seed, void (*test)(const Exam *exam)) {
  const char *only = getenv("EXERCISE");
  faults = 0;
  for (size_t i = 0; i < catalogue.count; i++) {
    if (only && strcmp(only, catalogue.items[i]->id) != 0)
      continue;
    Problem problem;
    Exam *exam = exam_create(catalogue.items[i], seed, &problem);
    if (exam)
      test(exam);
    else
      fail_msg("%s", problem.text);
    exam_destroy(exam);
  }
  assert_int_equal(faults, 0);
}

static void try_starter(const Exam *exam) {
  Problem problem;
  char *source = exercise_read(exam->exercise, "starter.c", &problem);
  assert_contains(source, "Hint 3.");
  Verdict verdict = judge(exam, source, &problem);
  expect(verdict.status == STATUS_FAILED && !*verdict.program.messages &&
             verdict_credit(&verdict) == 0,
         &verdict, "The starter should compile quietly and fail");
  verdict_destroy(&verdict);
}

TEST(every_starter_compiles_and_fails) {
  for_each_exam(DEFAULT_SEED, try_starter);
}

static void try_model_answer(const Exam *exam) {
  Problem problem;
  Verdict verdict = judge(exam, exercise_solution(exam->exercise, &problem), &problem);
  expect(verdict.status == STATUS_PASSED && !*verdict.program.messages, &verdict,
         "The model answer should pass quietly");
  verdict_destroy(&verdict);
}

TEST(every_model_answer_passes) {
  for_each_exam(DEFAULT_SEED, try_model_answer);
}

static void try_other_answer(const Exam *exam) {
  Problem problem;
  Verdict verdict = judge(
      exam, file_read_text(pw_text("tests/exercises/%s.c", exam->exercise->id).text, &problem),
      &problem);
  expect(verdict.status == STATUS_PASSED, &verdict,
         pw_text("With seed %lld, the other answer should pass", exam->seed).text);
  verdict_destroy(&verdict);
}

TEST(a_correct_answer_written_another_way_passes) {
  for_each_exam(DEFAULT_SEED, try_other_answer);
  for_each_exam(2026, try_other_answer);
}

static void try_mistakes(const Exam *exam) {
  Problem problem;
  char *solution = exercise_solution(exam->exercise, &problem);
  for (size_t i = 0; i < exam->exercise->mistakes.count; i++) {
    const Mistake *mistake = &exam->exercise->mistakes.items[i];
    Verdict verdict =
        judge(exam, mistake_source(exam->exercise, mistake, solution, &problem), &problem);
    expect(verdict.status == STATUS_FAILED && verdict.mistake == mistake, &verdict,
           pw_text("%s should fail and be named", mistake->id).text);
    verdict_destroy(&verdict);
  }
  free(solution);
}

TEST(every_mistake_fails_and_is_named) {
  for_each_exam(DEFAULT_SEED, try_mistakes);
}

// The hook and call.c must agree on the order of the fields, or the picture would change.
static void compare_with_the_pipeline(const Exam *exam) {
  Problem problem;
  SceneSource source;
  AssetCache cache = {0};
  Crew crew = {.threads = 1};
  assert_true(scene_source_read(exam->exercise->scene, &source, &problem));
  Frame *frame = frame_create(&source, (Overrides){0}, &cache, &crew, &problem);
  frame_run(frame, frame_final_stage(frame));
  BufferView view = buffer_view(frame, BUFFER_COLOR, frame->options.renderer);
  Picture plain = buffer_picture(&view);
  for (size_t i = 0; i < 3 * pw_pixel_count(plain.size); i++)
    if (abs(plain.rgb[i] - exam->picture.rgb[i]) > 1)
      fail_msg("%s: through its hook, the model answer changes pixel %zu", exam->exercise->id,
               i / 3);
  free(plain.rgb);
  frame_destroy(frame);
  cache_destroy(&cache);
  scene_source_destroy(&source);
}

TEST(the_model_answer_draws_what_the_pipeline_draws) {
  for_each_exam(DEFAULT_SEED, compare_with_the_pipeline);
}

int main(void) {
  Problem problem;
  if (!catalogue_load(&catalogue, &problem))
    return fprintf(stderr, "%s\n", problem.text) > 0;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_starter_compiles_and_fails),
      cmocka_unit_test(every_model_answer_passes),
      cmocka_unit_test(a_correct_answer_written_another_way_passes),
      cmocka_unit_test(every_mistake_fails_and_is_named),
      cmocka_unit_test(the_model_answer_draws_what_the_pipeline_draws),
  };
  int failures = cmocka_run_group_tests(tests, NULL, NULL);
  catalogue_destroy(&catalogue);
  return failures;
}

// Times `check` on every exercise, and `grade` on a class of 200 with five exercises each.
// Each time is also given as a multiple of one bare compile, measured in the same run.
#include "app/check/answers.h"
#include "base/parallel.h"
#include "check/catalogue.h"
#include "support/check.h"

#include <stdio.h>
#include <string.h>

enum { STUDENTS = 200, EXERCISES = 5 };

static Catalogue catalogue;

static double seconds_since(double start) {
  return (clock_milliseconds() - start) / 1000;
}

static double bare_compile(void) {
  enum { TIMES = 10 };
  scratch_write("bare.c", "#include <stdio.h>\nint main(void) { return 0; }\n");
  double start = clock_milliseconds();
  for (int i = 0; i < TIMES; i++)
    assert_int_equal(
        shell_run("cd \"$1\" && cc -static bare.c", WORDS(scratch_path("").text)).status, 0);
  return seconds_since(start) / TIMES;
}

// With a mistake, so that the diagnosis is timed too.
TEST(a_check_takes_under_a_second) {
  double unit = bare_compile();
  double slowest = 0;
  double total = 0;
  for (size_t i = 0; i < catalogue.count; i++) {
    const Exercise *exercise = catalogue.items[i];
    ScratchPath path = shipped_answer("a.c", exercise->id,
                                      exercise->mistakes.items[exercise->mistakes.count - 1].id);
    double start = clock_milliseconds();
    assert_int_equal(program_run(WORDS("check", exercise->id, path.text)).status, 1);
    slowest = fmax(slowest, seconds_since(start));
    total += seconds_since(start);
  }
  double mean = total / (double)catalogue.count;
  printf("check: mean %.2f s (%.1f bare compiles), slowest %.2f s (%.1f), which is %.2f of the "
         "target\n",
         mean, mean / unit, slowest, slowest / unit, slowest);
  assert_true(slowest < 1);
}

// Of every twenty answers, ten are right, seven have a known mistake, and one each does not
// compile, crashes and never ends.
static void write_answer(int student, const Exercise *exercise, int kind) {
  static const char *const faults[] = {"int broken = ;", "*(volatile int *)0 = 1;", "for (;;) {}"};
  PwText name = pw_text("class/%03d/%s.c", student, exercise->id);
  const Mistake *mistake =
      kind >= 10 && kind < 17
          ? &exercise->mistakes.items[(size_t)student % exercise->mistakes.count]
          : NULL;
  ScratchPath path = shipped_answer(name.text, exercise->id, mistake ? mistake->id : NULL);
  if (kind < 17)
    return;
  Problem problem;
  char *right = file_read_text(path.text, &problem);
  const char *body = strchr(strstr(right, pw_text("%s(", exercise->function).text), '{') + 1;
  char *wrong = text_format("%.*s%s%s", (int)(body - right), right, faults[kind - 17], body);
  scratch_write(name.text, wrong);
  free(wrong);
  free(right);
}

TEST(a_class_takes_under_five_minutes_on_two_cores) {
  for (int student = 0; student < STUDENTS; student++)
    for (int i = 0; i < EXERCISES; i++)
      write_answer(student,
                   catalogue.items[(size_t)(2 * i + 1) * catalogue.count / ((size_t)2 * EXERCISES)],
                   (student + 3 * i) % 20);
  double unit = bare_compile();
  double start = clock_milliseconds();
  const char *summary = program_output(WORDS("grade", scratch_path("class").text, "-o",
                                             scratch_path("grades.csv").text, "--threads", "2"));
  double seconds = seconds_since(start);
  printf("grade: %.0f s (%.1f bare compiles an answer), which is %.2f of the target\n", seconds,
         seconds / (STUDENTS * EXERCISES) / unit, seconds / 300);
  assert_contains(summary, ": 100 passed, 70 failed, 10 timeout, 10 crashed, 10 compile-error\n");
  assert_true(seconds < 300);
}

int main(void) {
  Problem problem;
  if (!catalogue_load(&catalogue, &problem))
    return fprintf(stderr, "%s\n", problem.text) > 0;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_check_takes_under_a_second),
      cmocka_unit_test(a_class_takes_under_five_minutes_on_two_cores)};
  int failures = cmocka_run_group_tests(tests, NULL, NULL);
  catalogue_destroy(&catalogue);
  return failures;
}

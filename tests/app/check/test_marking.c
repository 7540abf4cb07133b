// grade, autograder and handout, on the manual's example assignment: 4, 10 and 6 points.
#include "app/check/answers.h"
#include "base/files.h"
#include "base/memory.h"
#include "support/check.h"

#include <string.h>
#include <unistd.h>

#define ASSIGNMENT "docs/examples/assignment.yaml"

static const char *contents(const char *name) {
  Outcome outcome = shell_run("cat \"$1\"", WORDS(scratch_path(name).text));
  assert_int_equal(outcome.status, 0);
  return outcome.out;
}

// Scores 4, nothing for a missing file, and a quarter of 6 for the one case that does not crash.
static void write_submission(const char *folder) {
  shipped_answer(pw_text("%s/unzipped/Wrap.C", folder).text, "wrap", NULL);
  flip_answer(pw_text("%s/flip-polygon.c", folder).text, "",
              "if (count > 3) *(volatile int *)0 = 1;");
}

TEST(a_class_gets_a_table_reports_and_its_commonest_mistakes) {
  write_submission("class/one");
  flip_answer("class/=1+1,\"x\";@y/flip-polygon.c", "",
              "for (int i = 0; i < count; i++) flipped[i] = corners[i];");
  flip_answer("class/two/flip-polygon.c", "",
              "for (int i = count; i-- > 0;) flipped[i] = corners[i];");
  assert_int_equal(symlink("../one/unzipped/Wrap.C", scratch_path("class/two/wrap.c").text), 0);
  Outcome outcome =
      program_run(WORDS("grade", scratch_path("class").text, "-o", scratch_path("class/g.csv").text,
                        "--assignment", ASSIGNMENT));
  assert_int_equal(outcome.status, 0);
  assert_contains(outcome.err, "Checked 3 of 3 students");
  assert_contains(outcome.out, "2  flip-only-copies: The order is unchanged");
  const char *table = contents("class/g.csv");
  assert_string_equal(
      table,
      "student,wrap,ray-sphere,flip-polygon,total,max_total,wrap status,wrap "
      "mistake,ray-sphere status,ray-sphere mistake,flip-polygon status,flip-polygon mistake\r\n"
      "\"'=1+1,\"\"x\"\";'@y\",0,0,0,0,20,missing,,missing,,failed,flip-only-copies\r\n"
      "one,4,0,1.5,5.5,20,passed,,missing,,crashed,\r\n"
      "two,0,0,0,0,20,missing,,missing,,failed,flip-only-copies\r\n");
  assert_contains(contents("class/g-reports/one.txt"),
                  "ray-sphere.c: no file of this name was handed in, so it scores zero.");
  assert_contains(contents("class/g-reports/one.txt"), "Total: 5.5 of 20");
  assert_contains(contents("class/g-mistakes.csv"), "\n2,flip-polygon,flip-only-copies,");

  // The reports are not taken for a student, and only what was answered is counted.
  program_output(
      WORDS("grade", scratch_path("class").text, "-o", scratch_path("class/g.csv").text));
  assert_contains(contents("class/g.csv"), "\none,100,100,100,passed,\r\ntwo,");
  assert_null(strstr(contents("class/g.csv"), "g-reports"));
}

TEST(without_a_compiler_grades_are_blank_and_not_zero) {
  shipped_answer("small/one/reflect.c", "reflect", NULL);
  Outcome outcome = shell_run("CC=no-such-compiler \"$PIXELWALK\" grade \"$1\" -o \"$1.csv\"",
                              WORDS(scratch_path("small").text));
  assert_int_equal(outcome.status, 2);
  assert_contains(contents("small.csv"), "\none,,,100,error,\r\n");
}

TEST(a_faulty_assignment_is_refused_with_its_line) {
  static const char *const faults[][2] = {
      {"exercises:\n  - reflect\n  - reflcet\n",
       "a.yaml:3: there is no exercise 'reflcet'. Did you mean 'reflect'?"},
      {"exercises:\n  - reflect\n  - {id: reflect}\n", "a.yaml:3: 'reflect' is listed twice"},
      {"exercises:\n  - {id: reflect, points: -1}\n", "a.yaml:2: points"},
      {"version: 2\nexercises: [reflect]\n", "a.yaml:1: this assignment is version 2"},
      {"seed: 3\n", "it lists no exercises"},
      {"", "it lists no exercises"}};
  for (size_t i = 0; i < COUNT_OF(faults); i++)
    assert_contains(program_refusal(WORDS("report", ".", "--assignment",
                                          scratch_write("a.yaml", faults[i][0]).text)),
                    faults[i][1]);
}

// Gradescope's steps, under its limit on memory. The build gets none of this make's settings.
TEST(the_autograder_builds_and_marks_in_gradescopes_folders) {
  const char *script = "set -e; unset MAKEFLAGS MAKELEVEL BUILD CFLAGS WERROR; ulimit -v 786432; "
                       "cd \"$1\"; mkdir results\n"
                       "unzip -q ../autograder.zip -d source; bash source/setup.sh > build.log; cp "
                       "source/run_autograder .\n"
                       "./run_autograder; ! ldd source/build/grader | grep -iE 'sdl|x11|assimp'";
  write_submission("autograder/submission");
  program_output(
      WORDS("autograder", "--assignment", ASSIGNMENT, "-o", scratch_path("autograder.zip").text));
  Outcome outcome = shell_run(script, WORDS(scratch_path("autograder").text));
  if (outcome.status != 0)
    fail_msg("%s%s", outcome.out, outcome.err);
  json_t *results = json_loads(contents("autograder/results/results.json"), 0, NULL);
  assert_near(number_at(results, "score"), 5.5, 0);
  assert_near(number_at(results, "tests/0/max_score") + number_at(results, "tests/1/max_score") +
                  number_at(results, "tests/2/max_score"),
              20, 0);
  assert_string_equal(text_at(results, "tests/0/status"), "passed");
  assert_contains(text_at(results, "tests/1/output"), "not handed in");
  assert_contains(text_at(results, "tests/2/output"), "stopped at line 3");
  assert_null(strstr(text_at(results, "tests/2/output"), "--seed"));
  json_decref(results);
}

static Outcome in_handout(const char *script) {
  return shell_run("cd \"$1/pixelwalk\" && PATH=$PWD/bin:$PATH && eval \"$2\"",
                   WORDS(scratch_path("").text, script));
}

TEST(a_handout_checks_and_diagnoses_without_the_source) {
  program_output(
      WORDS("handout", "--assignment", ASSIGNMENT, "-o", scratch_path("handout.zip").text));
  assert_int_equal(
      shell_run("cd \"$1\" && unzip -q handout.zip", WORDS(scratch_path("").text)).status, 0);
  // One line each of a stage, a model answer and a mistake. The original does have the first.
  const char *search =
      "grep -rlF -e 'float t_in = t_closest' -e 'count - 1 - i' -e 'ray->t_min ? t_in' ";
  assert_int_equal(shell_run(pw_text("%s\"$PIXELWALK\"", search).text, WORDS(NULL)).status, 0);
  assert_string_equal(in_handout(pw_text("%s.", search).text).out, "");

  assert_contains(in_handout("pixelwalk start ray-sphere --solution").err, "student handout");
  assert_contains(in_handout("pixelwalk start flip-polygon --solution").err, "student handout");
  assert_int_equal(in_handout("pixelwalk start wrap && pixelwalk check wrap wrap.c").status, 1);
  shipped_answer("pixelwalk/ray-sphere.c", "ray-sphere", "sphere-far-root");
  flip_answer("pixelwalk/flip-polygon.c", "",
              "for (int i = 0; i < count; i++) flipped[i] = corners[i];");
  const char *report = in_handout("pixelwalk report . --assignment assignment.yaml").out;
  assert_contains(report, "The far side of the sphere");
  assert_contains(report, "The order is unchanged");
  assert_int_equal(in_handout("pixelwalk --at shading:5 --screenshot window.png").status, 0);
  assert_contains(program_refusal(WORDS("handout", "--assignment", ASSIGNMENT, "-o",
                                        scratch_path("pixelwalk").text)),
                  "exists already");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_class_gets_a_table_reports_and_its_commonest_mistakes),
      cmocka_unit_test(without_a_compiler_grades_are_blank_and_not_zero),
      cmocka_unit_test(a_faulty_assignment_is_refused_with_its_line),
      cmocka_unit_test(the_autograder_builds_and_marks_in_gradescopes_folders),
      cmocka_unit_test(a_handout_checks_and_diagnoses_without_the_source),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

// start, check, list and --break, as a student and a script use them.
#include "app/check/answers.h"
#include "base/files.h"
#include "base/text.h"
#include "support/check.h"

#include <string.h>

TEST(start_writes_a_file_that_compiles_alone_and_never_overwrites) {
  ScratchPath path = scratch_path("mine.c");
  program_output(WORDS("start", "ray-sphere", "-o", path.text));
  assert_int_equal(
      shell_run("cd \"$1\" && cc -std=c11 -Wall -Werror -c mine.c", WORDS(scratch_path("").text))
          .status,
      0);
  scratch_write("mine.c", "my work");
  assert_contains(program_refusal(WORDS("start", "ray-sphere", "-o", path.text, "--solution")),
                  "exists already");
  assert_string_equal(shell_run("cat \"$1\"", WORDS(path.text)).out, "my work");
  assert_contains(program_refusal(WORDS("start", "ray-shpere")), "Did you mean 'ray-sphere'?");
}

// The sphere of radius 2 at z = -5 is entered at t = 3 and left at t = 7.
TEST(a_failure_shows_the_smallest_input_and_names_the_mistake) {
  ScratchPath path = shipped_answer("it's far.c", "ray-sphere", "sphere-far-root");
  Outcome outcome =
      program_run(WORDS("check", "ray-sphere", path.text, "--case", "1", "--seed", "5"));
  assert_int_equal(outcome.status, 1);
  assert_contains(outcome.out, "This is a known mistake. The far side of the sphere.");
  assert_contains(outcome.out,
                  "t is 7, but should be 3.\nThe error is 4, and the tolerance 0.0008.");
  assert_contains(outcome.out, "  centre = (0, 0, -5)\n");
  assert_contains(outcome.out, "/it'\\''s far.c' --seed 5 --case 1\n");
  outcome = program_run(
      WORDS("check", FLIP,
            flip_answer("a.c", "", "flipped[0].z += 1; PW_SHOW(count * 0.5); PW_SHOW(corners[1]);")
                .text));
  assert_contains(outcome.out, "The smallest failing input is in case 1, a triangle.");
  assert_contains(outcome.out, "line 3: count * 0.5 = 1.5\n  line 3: corners[1] = (1, 0, 0)\n");
  assert_null(strstr(outcome.out, "known mistake"));
}

TEST(a_mistake_is_named_however_it_is_written_but_not_if_it_only_partly_fits) {
  const char *copy = "for (int i = 0; i < count; i++) flipped[(i + 2) % count] = corners[i];";
  json_t *report = json_with_status(
      1, WORDS("check", FLIP, flip_answer("a.c", "", copy).text, "--format", "json"));
  assert_string_equal(text_at(report, "mistake"), "flip-only-copies");
  json_decref(report);
  report = json_with_status(
      1, WORDS("check", FLIP, flip_answer("a.c", "", pw_text("if (count < 6) %s", copy).text).text,
               "--format", "json"));
  assert_true(json_is_null(json_at(report, "diagnosis")));
  json_decref(report);
}

TEST(reveal_limits_every_format) {
  ScratchPath path = shipped_answer("far.c", "ray-sphere", "sphere-far-root");
  static const char *const formats[] = {"text", "json", "junit", "gradescope"};
  for (size_t i = 0; i < COUNT_OF(formats); i++) {
    const char *inputs = program_run(WORDS("check", "ray-sphere", path.text, "--format", formats[i],
                                           "--reveal", "inputs"))
                             .out;
    const char *none = program_run(WORDS("check", "ray-sphere", path.text, "--format", formats[i],
                                         "--reveal", "none"))
                           .out;
    assert_contains(inputs, "centre = (");
    assert_true(!strstr(inputs, "xpected") && !strstr(inputs, "should be") &&
                !strstr(inputs, "error is"));
    assert_contains(none, "straight at the centre");
    assert_true(!strstr(none, "xpected") && !strstr(none, "radius") && !strstr(none, "far side"));
  }
}

TEST(junit_is_well_formed_whatever_the_student_prints) {
  ScratchPath path = flip_answer(
      "a.c", "",
      "flipped[0].x = 9; puts(\"]]></failure><b a='&amp;'>\\x01\\xc3\\xef\\xbf\\xbf\");");
  ScratchPath xml = scratch_write(
      "report.xml", program_run(WORDS("check", FLIP, path.text, "--format", "junit")).out);
  assert_contains(shell_run("xmllint --xpath 'string(//failure)' \"$1\"", WORDS(xml.text)).out,
                  "]]></failure><b a='&amp;'>?????\n");
  assert_contains(shell_run("xmllint --xpath 'count(//failure) = //testsuite/@failures' \"$1\"",
                            WORDS(xml.text))
                      .out,
                  "true");
}

TEST(a_fault_of_the_machines_is_no_grade) {
  ScratchPath path = shipped_answer("right.c", "reflect", NULL);
  static const char *const compilers[] = {"no-such-compiler", "false"};
  for (size_t i = 0; i < COUNT_OF(compilers); i++) {
    Outcome outcome = shell_run("CC=$1 \"$PIXELWALK\" check reflect \"$2\" --format json",
                                WORDS(compilers[i], path.text));
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.out, "\"status\": \"error\", \"score\": null");
    assert_contains(outcome.err, compilers[i]);
  }
  assert_contains(program_refusal(WORDS("check", "reflect", "absent.c")),
                  "absent.c: there is no such file");
}

TEST(an_answer_may_be_saved_in_any_encoding) {
  ScratchPath path = flip_answer("a.c", "// café", "");
  const char *script = "sed 's/$/\\r/' \"$1\" | iconv -f UTF-8 -t \"$2\" > \"$1.saved.c\" && "
                       "\"$PIXELWALK\" check " FLIP " \"$1.saved.c\"";
  assert_int_equal(shell_run(script, WORDS(path.text, "UTF-16")).status, 0);
  assert_int_equal(shell_run(script, WORDS(path.text, "WINDOWS-1252")).status, 0);
}

TEST(watch_checks_again_on_each_save) {
  const char *script =
      "until_seen() { for i in $(seq 600); do grep -q \"$1\" \"$2\" && return; sleep 0.1; done; }\n"
      "\"$PIXELWALK\" check reflect \"$1\" --watch > \"$3\" 2>&1 &\n"
      "until_seen Watching \"$3\"; rm \"$1\"; sleep 0.3; mv \"$2\" \"$1\"; until_seen 'reflect: "
      "passed' \"$3\"\n"
      "kill $!; wait $!; grep '^reflect:' \"$3\"";
  Outcome outcome = shell_run(script, WORDS(scratch_write("w.c", "wrong").text,
                                            shipped_answer("next.c", "reflect", NULL).text,
                                            scratch_path("log").text));
  assert_string_equal(outcome.out,
                      "reflect: does not compile, 0 of 100\nreflect: passed, 100 of 100\n");
}

TEST(gdb_stops_in_the_function_on_the_failing_call) {
  ScratchPath path = flip_answer("a.c", "", "if (count == 4) flipped[0].x = 9;");
  Outcome outcome =
      shell_run("printf 'print count\\nprint corners[2]\\n' | \"$PIXELWALK\" check " FLIP
                " \"$1\" --case 2 --debug",
                WORDS(path.text));
  assert_contains(outcome.out, "$1 = 4");
  assert_contains(outcome.out, "$2 = {x = 1, y = 1, z = 2}");
}

TEST(an_added_exercise_is_listed_and_its_faults_have_lines) {
  const char *script = "mkdir \"$1\" && cp -r " FLIP
                       " \"$1/mine\" && PIXELWALK_EXERCISES=$1 \"$PIXELWALK\" list exercises &&"
                       "sed -i.old 's/vec3 ring/vec3 rung/' \"$1/mine/exercise.yaml\" && "
                       "\"$PIXELWALK\" start \"$1/mine\"";
  Outcome outcome = shell_run(script, WORDS(scratch_path("added").text));
  assert_contains(outcome.out, "Turning a polygon over");
  assert_contains(outcome.err, "mine/exercise.yaml:7: 'vec3 rung' is not a type");
  assert_int_equal(outcome.status, 2);
}

TEST(break_changes_the_picture_or_says_why_not) {
  ScratchPath right = scratch_path("right.npy");
  ScratchPath wrong = scratch_path("wrong.npy");
  program_output(WORDS("render", "glass", "--size", "32x24", "-o", right.text));
  Outcome outcome = program_run(
      WORDS("render", "glass", "--size", "32x24", "--break", "sphere-far-root", "-o", wrong.text));
  assert_string_equal(outcome.err, "");
  assert_int_equal(program_run(WORDS("diff", right.text, wrong.text)).status, 1);
  outcome =
      program_run(WORDS("render", "triangle", "--break", "sphere-far-root", "-o", wrong.text));
  assert_contains(outcome.err, "nothing here calls pw_hit_sphere");
  assert_contains(
      program_refusal(WORDS("render", "triangle", "--break", "sphere-far", "-o", wrong.text)),
      "Did you mean");
}

TEST(a_stage_in_python_passes_diff_as_the_manual_shows) {
  const char *script = "\"$PIXELWALK\" dump triangle --stage modelview > \"$1/eye.json\"\n"
                       "\"$PIXELWALK\" dump triangle --stage projection > \"$1/expected.json\"\n"
                       "sed \"$2\" docs/examples/project.py > \"$1/project.py\"\n"
                       "python3 \"$1/project.py\" < \"$1/eye.json\" > \"$1/actual.json\"\n"
                       "\"$PIXELWALK\" diff \"$1/expected.json\" \"$1/actual.json\"";
  assert_int_equal(shell_run(script, WORDS(scratch_path("").text, "")).status, 0);
  Outcome outcome = shell_run(script, WORDS(scratch_path("").text, "s/depth, -z/depth, z/"));
  assert_int_equal(outcome.status, 1);
  assert_contains(outcome.out, "position[3]");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(start_writes_a_file_that_compiles_alone_and_never_overwrites),
      cmocka_unit_test(a_failure_shows_the_smallest_input_and_names_the_mistake),
      cmocka_unit_test(a_mistake_is_named_however_it_is_written_but_not_if_it_only_partly_fits),
      cmocka_unit_test(reveal_limits_every_format),
      cmocka_unit_test(junit_is_well_formed_whatever_the_student_prints),
      cmocka_unit_test(a_fault_of_the_machines_is_no_grade),
      cmocka_unit_test(an_answer_may_be_saved_in_any_encoding),
      cmocka_unit_test(watch_checks_again_on_each_save),
      cmocka_unit_test(gdb_stops_in_the_function_on_the_failing_call),
      cmocka_unit_test(an_added_exercise_is_listed_and_its_faults_have_lines),
      cmocka_unit_test(break_changes_the_picture_or_says_why_not),
      cmocka_unit_test(a_stage_in_python_passes_diff_as_the_manual_shows),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

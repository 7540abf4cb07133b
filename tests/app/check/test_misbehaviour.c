// Answers that crash, hang, print or pry. They aim only at files and processes made here.
#include "app/check/answers.h"
#include "base/files.h"
#include "base/text.h"
#include "check/kernel.h"
#include "support/check.h"

#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static json_t *check(int status, const char *top, const char *extra) {
  return json_with_status(
      status, WORDS("check", FLIP, flip_answer("a.c", top, extra).text, "--format", "json"));
}

// The fault is only with four corners: in the second case, but not in the first.
static void expect_fault(const char *top, const char *statement, const char *status,
                         const char *words, int line) {
  char *extra = text_format("if (count == 4) { %s }", statement);
  json_t *report = check(1, top, extra);
  assert_string_equal(text_at(report, "status"), status);
  assert_string_equal(text_at(report, "cases/0/status"), "passed");
  assert_contains(text_at(report, "cases/1/message"), words);
  assert_near(number_at(report, "score"), 25, 0); // one of two named cases, which share half
  if (line > 0)
    assert_near(number_at(report, "cases/1/line"), line, 0);
  json_decref(report);
  free(extra);
}

TEST(a_crash_is_told_with_its_line_and_spares_other_cases) {
  expect_fault("", "*(volatile int *)0 = 1;", "crashed", "null pointer", 3);
  expect_fault("", "flipped[count] = corners[0];", "crashed", "past the end of a buffer", 3);
  expect_fault("", "int local[3]; local[count] = 1;", "crashed", "index outside an array", 3);
  expect_fault("#include <assert.h>", "assert(count == 3);", "crashed", "failed assert", 3);
  expect_fault("static int deep(int n) { return n ? deep(n + 1) + 1 : 0; }", "deep(1);", "crashed",
               "ran out of stack", 1);
  expect_fault("#include <stdlib.h>", "*(volatile char *)malloc(1 << 30) = 1;", "crashed", "256 MB",
               3);
}

TEST(leaving_early_is_no_pass) {
  expect_fault("#include <stdlib.h>", "exit(0);", "crashed", "called exit()", 3);
  expect_fault("#include <unistd.h>", "_exit(0);", "crashed", "ended the program", 0);
}

TEST(an_endless_loop_is_stopped) {
  expect_fault("", "for (;;) {}", "timeout", "ran for too long", 3);
  json_t *report = check(1, "", "while (count == 4) puts(\"again\");");
  assert_string_equal(text_at(report, "status"), "timeout");
  json_decref(report);
}

TEST(not_a_number_is_explained) {
  expect_fault("", "flipped[1].y = sqrtf(-1);", "failed", "NaN comes from", 0);
}

TEST(printing_and_reading_change_nothing) {
  json_t *report = check(0, "int main(void) { return 0; }",
                         "int n = 0; n = scanf(\"%d\", &n); for (int i = 0; i < 3000; i++) "
                         "printf(\"{\\\"status\\\": \\\"failed\\\"}\\xff\\033[2J\\n\");");
  assert_string_equal(text_at(report, "status"), "passed");
  assert_contains(text_at(report, "cases/0/printed"), "{\"status\": \"failed\"}??[2J\n");
  assert_true(strlen(text_at(report, "cases/0/printed")) < 2000);
  json_decref(report);
}

TEST(a_compile_error_names_the_students_file_and_line) {
  json_t *report = check(1, "", "int broken = ;");
  assert_string_equal(text_at(report, "status"), "compile-error");
  assert_contains(text_at(report, "message"), "/a.c:3:");
  assert_near(number_at(report, "score"), 0, 0);
  json_decref(report);
}

TEST(the_model_answer_is_not_in_the_students_program) {
  json_t *report =
      check(1, "PwVec3 pw_reflect(PwVec3, PwVec3);", "pw_reflect(corners[0], corners[1]);");
  assert_string_equal(text_at(report, "status"), "compile-error");
  assert_contains(text_at(report, "message"), "pw_reflect");
  json_decref(report);
}

// Open to all, so that only confinement can stand in the way.
static ScratchPath open_secret(void) {
  ScratchPath secret = scratch_write("secret.h", "#error swordfish\n");
  assert_int_equal(chmod(scratch_path("").text, 0777) + chmod(secret.text, 0666), 0);
  return secret;
}

TEST(the_program_reaches_no_file_and_no_process) {
  if (!kernel_filters_calls())
    skip();
  pid_t bystander = fork();
  if (bystander == 0)
    _exit(pause());
  char *extra = text_format("if (fopen(\"%s\", \"r\") || fopen(\"%s\", \"w\") || remove(\"%s\") == "
                            "0 || kill(%d, SIGKILL) == 0 || fork() >= 0) flipped[0].x = 99;",
                            open_secret().text, scratch_path("made").text, open_secret().text,
                            (int)bystander);
  json_t *report = check(0, "#include <signal.h>\n#include <unistd.h>", extra);
  assert_int_equal(waitpid(bystander, NULL, WNOHANG), 0);
  assert_false(file_exists(scratch_path("made").text));
  kill(bystander, SIGKILL);
  waitpid(bystander, NULL, 0);
  json_decref(report);
  free(extra);
}

TEST(the_compiler_reads_no_file_of_ours) {
  if (!kernel_limits_files())
    skip();
  char *top = text_format("#include \"%s\"", open_secret().text);
  json_t *report = check(1, top, "");
  assert_contains(text_at(report, "message"), "Permission denied");
  assert_null(strstr(text_at(report, "message"), "swordfish"));
  json_decref(report);
  free(top);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_crash_is_told_with_its_line_and_spares_other_cases),
      cmocka_unit_test(leaving_early_is_no_pass),
      cmocka_unit_test(an_endless_loop_is_stopped),
      cmocka_unit_test(not_a_number_is_explained),
      cmocka_unit_test(printing_and_reading_change_nothing),
      cmocka_unit_test(a_compile_error_names_the_students_file_and_line),
      cmocka_unit_test(the_model_answer_is_not_in_the_students_program),
      cmocka_unit_test(the_program_reaches_no_file_and_no_process),
      cmocka_unit_test(the_compiler_reads_no_file_of_ours),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

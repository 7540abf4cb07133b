// What is remembered between runs.
#include "base/folders.h"
#include "lesson/progress.h"
#include "support/check.h"
#include "support/program.h"

static ScratchPath keep_in(const char *folder, const char *text) {
  Problem problem;
  setenv("XDG_STATE_HOME", scratch_path(folder).text, true);
  PwText name = pw_text("%s/pixelwalk/progress.json", folder);
  if (!text)
    return scratch_path(name.text);
  assert_true(folder_make(scratch_path(pw_text("%s/pixelwalk", folder).text).text, &problem));
  return scratch_write(name.text, text);
}

TEST(version_1_opens_and_is_added_to) {
  ScratchPath path = keep_in(
      "old", "{\"version\": 1, \"last\": \"tour\", \"mine\": 5, \"lessons\": {\"tour\": {\"page\": "
             "3, \"finished\": true}}, \"exercises\": {\"wrap\": {\"passed\": true}}}");
  Record record = {0};
  Problem problem;
  assert_true(record_place("tour", 2, false, &problem) &&
              record_place("normals", 4, false, &problem));
  assert_true(record_load(&record, &problem));
  assert_string_equal(record_last_lesson(&record), "normals");
  assert_int_equal(record_page(&record, "tour"), 2);
  assert_int_equal(record_page(&record, "curves"), 0);
  assert_true(record_has_finished(&record, "tour") && !record_has_finished(&record, "normals"));
  assert_true(record_has_passed(&record, "wrap") && !record_has_passed(&record, "blinn"));
  record_destroy(&record);
  char *text = file_read_text(path.text, &problem);
  assert_contains(text, "\"mine\": 5");
  free(text);
}

TEST(a_damaged_or_later_file_is_left_alone) {
  static const char *const texts[] = {"{\"version\": 1,\n oops", "[]",
                                      "{\"version\": 2, \"lessons\": {}, \"exercises\": {}}"};
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    ScratchPath path = keep_in("odd", texts[i]);
    Problem problem;
    assert_false(record_pass("wrap", &problem));
    assert_contains(problem.text, i == 0 ? "progress.json:2:" : "progress.json");
    char *text = file_read_text(path.text, &problem);
    assert_string_equal(text, texts[i]);
    free(text);
  }
}

TEST(check_records_a_pass_and_only_that) {
  ScratchPath path = keep_in("new", NULL);
  ScratchPath starter = scratch_path("starter.c");
  ScratchPath answer = scratch_path("answer.c");
  program_output(WORDS("start", "lambert", "-o", starter.text));
  program_output(WORDS("start", "lambert", "--solution", "-o", answer.text));
  assert_int_equal(program_run(WORDS("check", "lambert", starter.text)).status, 1);
  assert_false(file_exists(path.text));
  program_output(WORDS("check", "lambert", answer.text));
  Record record = {0};
  Problem problem;
  assert_true(record_load(&record, &problem) && record_has_passed(&record, "lambert"));
  record_destroy(&record);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(version_1_opens_and_is_added_to),
      cmocka_unit_test(a_damaged_or_later_file_is_left_alone),
      cmocka_unit_test(check_records_a_pass_and_only_that),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

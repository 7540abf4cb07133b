// A write that fails leaves nothing behind, and opening a file runs nothing.
#include "base/files.h"
#include "base/folders.h"
#include "support/check.h"
#include "support/program.h"

#include <sys/stat.h>

static const char *const writers[][2] = {
    {"render teapot -o", "old.png"},      {"render teapot -o", "old.npy"},
    {"triangle --screenshot", "old.png"}, {"autograder --assignment ../work.yaml -o", "old.zip"},

    {"start lambert -o", "new.c"},
};

// Prints the status, and then what the folder holds. A limit on a file's size is like a full disk.
static const char WRITE[] =
    "program=$(realpath \"$PIXELWALK\") && cd \"$1\" && printf old | tee old.png old.npy > "
    "old.zip\n"
    "said=$(ulimit -f $2; \"$program\" $3 2>&1); echo $? $(ls -A) $(cat old.*); echo \"$said\" >&2";

TEST(a_full_disk_or_a_bad_path_changes_nothing) {
  Problem problem;
  scratch_write("work.yaml", "exercises: [lambert]");
  ScratchPath folder = scratch_path("out");
  assert_true(folder_make(folder.text, &problem));
  for (size_t i = 0; i < COUNT_OF(writers); i++)
    for (int full = 0; full < 2; full++) {
      PwText words = pw_text("%s %s%s", writers[i][0], full ? "" : "old.png/", writers[i][1]);
      Outcome outcome = shell_run(WRITE, WORDS(folder.text, full ? "0" : "unlimited", words.text));
      assert_string_equal(outcome.out, "2 old.npy old.png old.zip oldoldold\n");
      assert_contains(outcome.err, "cannot");
    }
}

// The checker confines its compiler, which could then leave no mark. But it makes a folder for it.
TEST(opening_a_lesson_or_a_scene_starts_no_compiler) {
  static const char script[] =
      "export PATH=\"$1:$PATH\" CC=cc TMPDIR=\"$1/builds\"; shift; exec \"$PIXELWALK\" \"$@\"";
  ScratchPath folder = scratch_path("");
  ScratchPath mark = scratch_path("cc.ran");
  assert_int_equal(chmod(scratch_write("cc", "#!/bin/sh\n: > \"$0.ran\"\nexit 1\n").text, 0700), 0);
  assert_int_equal(
      shell_run("cp -R lessons/exercises/lambert \"$1\"", WORDS(scratch_path("own").text)).status,
      0);
  ScratchPath answer = scratch_write("lambert.c", "int a;\n");
  ScratchPath lesson = scratch_write(
      "a.md",
      "---\nscene: triangle\n---\n# A\n```view\nexercise: lambert\nbreak: lambert-negative\n```\n"
      "# B\n```view\nexercise: ./own\n```\n");
  ScratchPath builds = scratch_path("builds");
  assert_int_equal(mkdir(builds.text, 0700), 0);
  FileStamp untouched = file_stamp(builds.text);
  ScratchPath picture = scratch_path("a.png");
  const char *const *const commands[] = {
      WORDS(folder.text, "validate", lesson.text),
      WORDS(folder.text, "render", lesson.text, "-o", picture.text),
      WORDS(folder.text, lesson.text, "--screenshot", picture.text),
      WORDS(folder.text, lesson.text, "--page", "2", "--screenshot", picture.text),
      WORDS(folder.text, "triangle", "--screenshot", picture.text)};
  for (size_t i = 0; i < COUNT_OF(commands); i++) {
    Outcome outcome = shell_run(script, commands[i]);
    if (outcome.status != 0)
      fail_msg("%s%s", outcome.out, outcome.err);
    assert_false(file_exists(mark.text));
    assert_true(file_stamps_equal(file_stamp(builds.text), untouched));
  }
  shell_run(script, WORDS(folder.text, "check", "lambert", answer.text));
  assert_false(file_stamps_equal(file_stamp(builds.text), untouched));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_full_disk_or_a_bad_path_changes_nothing),
      cmocka_unit_test(opening_a_lesson_or_a_scene_starts_no_compiler),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

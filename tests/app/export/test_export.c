// pixelwalk export, run as a user runs it. check_page.py does the part that needs a browser.
#include "app/export/lessons.h"
#include "base/folders.h"
#include "common/samples.h"
#include "lesson/reading.h"
#include "load/picture.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

static ScratchPath scene, lesson;

static int write_inputs(void **state) {
  (void)state;
  scene = scratch_write("flat.yaml", FLAT_SCENE);
  lesson = scratch_write("hostile.md", HOSTILE_LESSON);
  return 0;
}

static char *text_of(const char *name) {
  Problem problem;
  char *text = file_read_text(scratch_path(name).text, &problem);
  assert_non_null(text);
  return text;
}

static size_t files_in(const char *name) {
  Outcome listing = shell_run("ls -A \"$1\"", WORDS(scratch_path(name).text));
  size_t count = 0;
  for (const char *c = listing.out; *c; c++)
    count += *c == '\n';
  return count;
}

// The steps that a range's web page has, as " 3 4 5".
static PwText steps_exported(const char *flags) {
  Outcome outcome =
      shell_run("\"$PIXELWALK\" export \"$1\" -o \"$2\" $3 >/dev/null && sed -n "
                "'s/.*data-place=\"[^\"]*step\\( [0-9]*\\)\".*/\\1/p' \"$2\" | tr -d '\\n'",
                WORDS(scene.text, scratch_path("range.html").text, flags));
  assert_int_equal(outcome.status, 0);
  return pw_text("%s", outcome.out);
}

static PwText steps_traced(const char *flags) {
  return pw_text("%s", shell_run("\"$PIXELWALK\" trace \"$1\" $2 | sed -n "
                                 "'s/^[a-z]*:\\([0-9]*\\) .*/ \\1/p' | tr -d '\\n'",
                                 WORDS(scene.text, flags))
                           .out);
}

TEST(a_range_has_the_steps_that_trace_prints) {
  static const char *const ranges[] = {"--stage rasterization --start -2",
                                       "--stage rasterization --pixel 1,4 --start -2",
                                       "--stage projection --primitive 0 --start 1 --count 2"};
  for (size_t i = 0; i < COUNT_OF(ranges); i++) {
    PwText traced = steps_traced(ranges[i]);
    assert_true(strlen(traced.text) >= 4);
    assert_string_equal(steps_exported(ranges[i]).text, traced.text);
  }
  assert_string_equal(steps_exported("--start 10 --count 3 --stride 7").text, " 10 17 24");
}

static int pixels_that_differ(const char *first, const char *second) {
  Picture a;
  Picture b;
  Problem problem;
  assert_true(picture_read(scratch_path(first).text, &a, &problem));
  assert_true(picture_read(scratch_path(second).text, &b, &problem));
  assert_memory_equal(&a.size, &b.size, sizeof a.size);
  int count = 0;
  for (size_t i = 0; i < pw_pixel_count(a.size); i++)
    count += memcmp(a.rgb + 3 * i, b.rgb + 3 * i, 3) != 0;
  free(a.rgb);
  free(b.rgb);
  return count;
}

TEST(a_frame_is_what_presenter_mode_shows) {
  const char *names =
      program_output(WORDS("export", scene.text, "--start", "10", "--count", "2", "--window",
                           "640x360", "-o", scratch_path("f.png").text));
  assert_contains(names, "f-001.png\n");
  program_output(WORDS(scene.text, "--at", "rasterization:11", "--present", "--window", "640x360",
                       "--screenshot", scratch_path("window.png").text));
  // It lacks only the buttons and the handles, which are under 2% of it.
  assert_in_range(pixels_that_differ("window.png", "f-002.png"), 1, 640 * 360 / 50);
  assert_true(pixels_that_differ("window.png", "f-001.png") >
              pixels_that_differ("window.png", "f-002.png"));
  program_output(WORDS("export", scene.text, "--count", "1", "-o", scratch_path("one.png").text));
  assert_true(file_exists(scratch_path("one.png").text));
}

TEST(a_long_range_is_spread_and_a_lesson_gives_its_beats) {
  Outcome outcome = program_run(
      WORDS("export", scene.text, "--window", "320x200", "-o", scratch_path("spread/").text));
  assert_contains(outcome.err, "48 frames are spread over");
  assert_int_equal(files_in("spread"), 48);
  program_output(
      WORDS("export", lesson.text, "--window", "320x200", "-o", scratch_path("beats").text));
  assert_int_equal(files_in("beats"), 1 + 2 + 3 + 2);
}

TEST(a_worksheet_keeps_back_what_its_key_has) {
  static const char *const secrets[] = {"(4, -3, -3)", "(6, 5)", "The camera was taken away",
                                        "Answer:"};
  program_output(WORDS("export", lesson.text, "--worksheet", "-o", scratch_path("w.html").text));
  char *sheet = text_of("w.html");
  char *key = text_of("w-key.html");
  assert_contains(sheet, "Where is B?");
  for (size_t i = 0; i < COUNT_OF(secrets); i++) {
    assert_contains(key, secrets[i]);
    assert_null(strstr(sheet, secrets[i]));
  }
  assert_null(strstr(sheet, "<script"));
  assert_null(strstr(key, "<script"));
  free(sheet);
  free(key);
}

TEST(notes_are_given_when_asked_for) {
  program_output(
      WORDS("export", lesson.text, "--page", "1", "--notes", "-o", scratch_path("n.html").text));
  char *page = text_of("n.html");
  assert_contains(page, "Only for the instructor.");
  assert_null(strstr(page, "Where is B?"));
  free(page);
}

TEST(bad_requests_are_refused) {
  ScratchPath out = scratch_path("never.html");
  ScratchPath faulty = scratch_write(
      "faulty.md", "---\nversion: 1\ntitle: T\nscene: flat.yaml\n---\n# A\n\n{{no}}\n");
  assert_contains(program_refusal(WORDS("export", faulty.text, "-o", out.text)), "faulty.md:8:");
  assert_contains(program_refusal(WORDS("export", scene.text, "--worksheet", "-o", out.text)),
                  "Give a lesson");
  assert_contains(
      program_refusal(WORDS("export", lesson.text, "--page", "1", "--worksheet", "-o", out.text)),
      "no question");
  assert_contains(program_refusal(WORDS("export", scene.text, "--start", "9999", "-o", out.text)),
                  "is in that range");
  assert_contains(program_refusal(WORDS("export", scene.text, "--size", "80x60", "--stride", "1",
                                        "-o", out.text)),
                  "the most is 999");
  assert_contains(program_refusal(WORDS("export", scene.text, "-o", scratch_path("a.pdf").text)),
                  ".html, .gif or .png");
  assert_false(file_exists(out.text));
}

TEST(a_failure_leaves_everything_as_it_was) {
  Problem problem;
  assert_true(folder_make(scratch_path("kept/frame-002.png").text, &problem));
  scratch_write("kept/frame-001.png", "old");
  assert_contains(program_refusal(WORDS("export", scene.text, "--count", "2", "--window", "320x200",
                                        "-o", scratch_path("kept/").text)),
                  "frame-002.png: cannot write it");
  // As if the disk were full.
  Outcome outcome =
      shell_run("ulimit -f 1; \"$PIXELWALK\" export \"$1\" --count 2 --window 320x200 -o \"$2\"",
                WORDS(scene.text, scratch_path("kept/new/").text));
  assert_int_equal(outcome.status, 2);
  char *old = text_of("kept/frame-001.png");
  assert_string_equal(old, "old");
  assert_int_equal(files_in("kept"), 2);
  free(old);
}

// The browser must judge each of these as the window does.
static void write_guesses(void) {
  static const char *const guesses[] = {
      "4, -3, -3", "(4 -3 -3)", "[8/2,-3.0,-3e0]", "4.07 -3 -3", "4.09 -3 -3",  "4, -3",
      "4 3 3",     "4 -3 -3 0", "4x -3 -3",        "4/0 -3 -3",  "4/1/1 -3 -3", "<b>four</b>"};
  Reading answer = {.count = 3, .numbers = {4, -3, -3}};
  json_t *verdicts = json_object();
  for (size_t i = 0; i < COUNT_OF(guesses); i++)
    json_object_set_new(verdicts, guesses[i],
                        json_boolean(guess_is_right(&answer, guesses[i], -1)));
  ScratchPath path = scratch_path("guesses.json");
  assert_int_equal(json_dump_file(verdicts, path.text, 0), 0);
  json_decref(verdicts);
}

TEST(the_page_and_the_gif_work_in_a_browser) {
  if (shell_run("command -v chromium", WORDS(NULL)).status != 0)
    skip();
  write_guesses();
  program_output(WORDS("export", lesson.text, "-o", scratch_path("lesson.html").text));
  program_output(WORDS("export", scene.text, "--stride", "30", "--count", "3", "--window",
                       "640x360", "--delay", "250", "-o", scratch_path("film.gif").text));
  program_output(WORDS("export", scene.text, "--stride", "30", "--count", "3", "--window",
                       "640x360", "-o", scratch_path("film.png").text));
  Outcome outcome =
      shell_run("python3 -B tests/app/export/check_page.py \"$1\"", WORDS(scratch_path("").text));
  if (outcome.status != 0)
    fail_msg("%s", outcome.err + (strlen(outcome.err) > 900 ? strlen(outcome.err) - 900 : 0));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_range_has_the_steps_that_trace_prints),
      cmocka_unit_test(a_frame_is_what_presenter_mode_shows),
      cmocka_unit_test(a_long_range_is_spread_and_a_lesson_gives_its_beats),
      cmocka_unit_test(a_worksheet_keeps_back_what_its_key_has),
      cmocka_unit_test(notes_are_given_when_asked_for),
      cmocka_unit_test(bad_requests_are_refused),
      cmocka_unit_test(a_failure_leaves_everything_as_it_was),
      cmocka_unit_test(the_page_and_the_gif_work_in_a_browser),
  };
  return cmocka_run_group_tests(tests, write_inputs, NULL);
}

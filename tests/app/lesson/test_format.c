// Reading a lesson: its pages, its words, its faults, and the tests that it puts to values.
#include "lesson/course.h"

#include "load/yaml_flow.h"
#include "support/check.h"
#include "support/program.h"
#include "ui/lesson/rehearsal.h"

#include <string.h>

#define HEADER "---\ntitle: T\nscene: triangle\n---\n"
#define BLOCK(kind, text) "```" kind "\n" text "\n```\n"

TEST(pages_start_from_the_header_and_not_from_each_other) {
  Lesson *lesson = lesson_parse(
      "07-mine.md",
      "---\nscene: triangle\nstage: shading\noptions: {shading.model: blinn}\n---\n"
      "# One\n" BLOCK(
          "view", "stage: clipping\nchange: {camera/eye: [1, 2, 3]}") "## Two\n### Within two\n"
                                                                      "# Three\n" BLOCK(
                                                                          "view", "scene: teapot"));
  assert_int_equal(lesson->faults.count, 0);
  assert_string_equal(lesson->title, "mine");
  assert_int_equal(lesson->pages.count, 3);
  const LessonPage *pages = lesson->pages.items;
  assert_int_equal(pages[0].view.stage, STAGE_CLIPPING);
  assert_string_equal(pages[0].view.changes[1].value, "[1, 2, 3]");
  assert_int_equal(pages[1].view.stage, STAGE_SHADING);
  assert_int_equal(pages[1].view.change_count, 1);
  assert_int_equal(pages[1].text.items[0].kind, BLOCK_HEADING);
  assert_int_equal(pages[2].view.change_count, 0);
  lesson_destroy(lesson);
}

TEST(markup_becomes_styles_and_html_stays_text) {
  Prose prose = {0};
  prose_add_text(
      &prose, "A **b** `c` <i>d</i> [e](http://f)\n\n3. g\n4. h\n\n> k\n\n<script>x</script>", 10);
  char *plain = prose_plain(&prose);
  assert_string_equal(plain, "A b c <i>d</i> e g h k <script>x</script>");
  const Span *spans = prose.items[0].spans.items;
  assert_true(!spans[0].strong && spans[1].strong && spans[3].code);
  assert_string_equal(spans[prose.items[0].spans.count - 1].link, "http://f");
  assert_string_equal(prose.items[2].marker.text, "4.");
  assert_int_equal(prose.items[2].spans.items[0].line, 13);
  assert_int_equal(prose.items[3].kind, BLOCK_QUOTE);
  free(plain);
  prose_destroy(&prose);
}

TEST(each_fault_has_its_line_and_cause) {
  static const struct {
    const char *text, *place, *cause;
  } cases[] = {
      {"# No header\n", ":1:", "starts with a header"},
      {"---\nversion: 2\n---\n# A\n", ":2:", "version"},
      {"---\ntitel: T\n---\n# A\n", ":2:", "'title'"},
      {HEADER, ":1:", "no pages"},
      {"---\ntitle: Week 3: depth\n---\n# A\n", ":2:", "in quotes"},
      {HEADER "# A\n" BLOCK("question", "ask: So?\nbecause: {{depth}} is less"),
       ":8:", "in quotes"},
      {HEADER "# A\n" BLOCK("view", "stage: raster"), ":7:", "mean 'rasterization'"},
      {HEADER "Stray\n# A\n", ":5:", "on no page"},
      {HEADER "# A\n" BLOCK("veiw", "stage: shading"), ":6:", "'view'"},
      {HEADER "# A\n" BLOCK("view", "") BLOCK("view", ""), ":9:", "already"},
      {HEADER "# A\n" BLOCK("view", "stage: shading\nstep: [a"), ":9:", "not valid YAML"},
      {HEADER "# A\n" BLOCK("view", "stage: shadng"), ":7:", "'shading'"},
      {HEADER "# A\n" BLOCK("view", "options: {shading.model: blin}"), ":7:", "'blinn'"},
      {HEADER "# A\n" BLOCK("view", "scene: gone.yaml"), ":6:", "gone.yaml"},
      {HEADER "# A\n" BLOCK("view", "change: {camera/fvo: 3}"), ":6:", "'fov'"},
      {HEADER "# A\n" BLOCK("view", "change: {objects/7/name: x}"), ":7:", "cannot be set"},
      {HEADER "# A\n" BLOCK("view", "change: &a {x: *a}"), ":7:", "is inside the value"},
      {HEADER "# A\n" BLOCK("view", "break: nonsense"), ":6:", "nonsense"},
      {HEADER "# A\n" BLOCK("view", "break: sphere-far-root"), ":6:", "changes nothing"},
      {HEADER "# A\n" BLOCK("view", "select: {pixel: [20, 0]}"), ":6:", "outside"},
      {HEADER "# A\n" BLOCK("view", "select: {primitive: 1}"), ":6:", "no primitive 1"},
      {HEADER "# A\n" BLOCK("view", "buffer: depth"), ":6:", "cannot show"},
      {HEADER "# A\n" BLOCK("view", "compare: {shading.model: phong}"), ":7:", "alike"},
      {HEADER "# A\n" BLOCK("view", "exercise: coverag"), ":7:", "coverag"},
      {HEADER "# A\n" BLOCK("view", "stage: clipping\nstep: outcod"), ":8:", "'outcode'"},
      {HEADER "# A\n" BLOCK("view", "stage: clipping\nstep: {kind: outcode, nth: 4}"),
       ":8:", "the 3 that match"},
      {HEADER "# A\n" BLOCK("view", "stage: clipping\nstep: {kind: outcode, where: {cod: 0}}"),
       ":8:", "'code'"},
      {HEADER "# A\n" BLOCK("view", "stage: clipping\nstep: {kind: outcode, where: {code: 1}}"),
       ":8:", "no step meets"},
      {HEADER "# A\n" BLOCK("view", "step: {pixel: [0, 0]}"), ":7:", "no steps for"},
      {HEADER "# A\nOne\ntwo {{colour}}\n", ":7:", "'color'"},
      {HEADER "# A\n{{color.3}}\n", ":6:", "an entry"},
      {HEADER "# A\n" BLOCK("question", "ask: Why?"), ":6:", "'answer'"},
      {HEADER "# A\n" BLOCK("question", "ask: Why?\nanswer: nothing"), ":6:", "no value 'nothing'"},
      {HEADER
       "# A\n" BLOCK("question", "ask: So?\nanswer: color.r\nchoices: {a: below 0, b: above 9}"),
       ":6:", "none of"},
      {HEADER
       "# A\n" BLOCK("question", "ask: So?\nanswer: color.r\nchoices: {a: above 0, b: below 9}"),
       ":6:", "more than one"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Lesson *lesson = lesson_parse(scratch_path("bad.md").text, cases[i].text);
    lesson_rehearse(lesson, NULL);
    if (lesson->faults.count != 1)
      fail_msg("%zu faults in: %s", lesson->faults.count, cases[i].text);
    assert_contains(lesson->faults.items[0], pw_text("bad.md%s", cases[i].place).text);
    assert_contains(lesson->faults.items[0], cases[i].cause);
    lesson_destroy(lesson);
  }
}

TEST(tests_and_guesses_are_judged_by_value) {
  const Reading half = {{"0.5"}, 1, {0.5004}, false};
  const Reading pixel = {{"(3, 7)"}, 2, {3, 7}, true};
  const Reading flag = {.text = {"yes"}};
  assert_true(reading_passes(&half, "0.5") && !reading_passes(&half, "0.502"));
  assert_true(reading_passes(&half, "above 0.5") && !reading_passes(&half, "below 0.5"));
  assert_true(reading_passes(&half, "0 to 1") && !reading_passes(&half, "not 0 to 1"));
  assert_true(reading_passes(&pixel, "[3, 7]") && !reading_passes(&pixel, "3") &&
              !reading_passes(&pixel, "above 0"));
  assert_true(reading_passes(&flag, "true") && !reading_passes(&flag, "no"));
  assert_true(guess_is_right(&(Reading){{"-2"}, 1, {-2}, true}, "−2", -1));
  assert_true(guess_is_right(&half, "w = 0.5", -1) && guess_is_right(&half, "0,5", -1));
  assert_false(guess_has_form(&half, "1, 2") || guess_has_form(&pixel, "3") ||
               guess_has_form(&half, "a"));
  assert_true(guess_is_right(&half, "1/2", -1) && guess_is_right(&half, ".51", -1));
  assert_false(guess_is_right(&half, "0.52", -1) || guess_is_right(&half, "half", -1) ||
               guess_is_right(&half, "0/0", -1));
  assert_true(guess_is_right(&pixel, "3 7", -1) && !guess_is_right(&pixel, "4, 7", -1) &&
              guess_is_right(&pixel, "4, 7", 1));
}

// Only C is nearer than the near plane, so edges BC and CA cross it.
static const char *const CROSSING = "image: {width: 8, height: 8}\ncamera: {eye: [0, 0, 0], "
                                    "target: [0, 0, -1], fov: 90, near: 1, far: 3}\n"
                                    "objects: [{mesh: {positions: [[1, 0, -2], [0, 1, -2], [0, "
                                    "-0.2, -0.5]], faces: [[0, 1, 2]]}}]\n"
                                    "pipeline: {clipping.cull: none}\n";

TEST(a_step_is_found_by_its_meaning_and_lends_its_numbers) {
  scratch_write("crossing.yaml", CROSSING);
  ScratchPath path = scratch_write(
      "crossing.md",
      "---\nscene: crossing.yaml\nstage: clipping\n---\n# A\n" BLOCK(
          "view", "step: {kind: clip-edge, where: {plane: near, crosses: "
                  "yes}}") "Edge {{edge}} of {{input}}, one of {{ matches }}, "
                           "ends at w = {{input.2.w}}.\n" BLOCK("question", "ask: And "
                                                                            "then?\nstep: "
                                                                            "{kind: "
                                                                            "clip-edge, "
                                                                            "where: "
                                                                            "{plane: "
                                                                            "near, "
                                                                            "crosses: "
                                                                            "yes}, nth: "
                                                                            "last}\n"
                                                                            "answer: "
                                                                            "edge\nchoices"
                                                                            ": {AB: 0, "
                                                                            "BC: 1, CA: "
                                                                            "2}\nbecause: "
                                                                            "It enters "
                                                                            "the "
                                                                            "{{plane}} "
                                                                            "plane."));
  const char *printed = program_output(WORDS("validate", path.text, "--print"));
  assert_contains(printed, "Edge 1 of 3, one of 2, ends at w = 0.5.");
  assert_contains(printed, "Answer: CA\n  It enters the near plane.");
}

TEST(code_is_shown_and_a_choice_may_be_marked_by_its_author) {
  ScratchPath path = scratch_write(
      "plain.md", HEADER "# A\n" BLOCK("python", "x = 1")
                      BLOCK("question", "ask: Cheaper?\nchoices: {Phong: no, Gouraud: yes}"));
  assert_contains(program_output(WORDS("validate", path.text, "--print")),
                  "x = 1\n  Question: Cheaper?\n  Answer: Gouraud");
}

TEST(validate_lists_a_fault_for_every_page) {
  ScratchPath path =
      scratch_write("two.md", HEADER "# A\n{{x}}\n# B\nFine\n# C\n" BLOCK("view", "stag: 1"));
  Outcome outcome = program_run(WORDS("validate", path.text));
  assert_int_equal(outcome.status, 1);
  assert_contains(outcome.out, "two.md:6:");
  assert_contains(outcome.out, "two.md:11:");
  assert_contains(program_refusal(WORDS("render", path.text, "-o", scratch_path("a.png").text)),
                  "two.md:11:");
  assert_contains(program_refusal(WORDS("validate", "missing.md")), "missing.md");
  assert_contains(program_refusal(WORDS("validate", "teapot")), "not a lesson");
}

TEST(a_lesson_lends_a_page_to_the_other_commands) {
  ScratchPath path = scratch_write("lend.md", HEADER
                                   "# A\n# B\n" BLOCK("view", "options: {clipping.cull: front}"));
  const char *plain = program_output(WORDS("dump", "triangle", "--stage", "clipping"));
  assert_string_equal(program_output(WORDS("dump", path.text, "--stage", "clipping")), plain);
  assert_string_equal(program_output(WORDS("dump", "tour", "--stage", "clipping")), plain);
  assert_null(strstr(program_output(WORDS("dump", path.text, "--page", "2", "--stage", "clipping")),
                     "position"));
  assert_contains(program_refusal(WORDS("dump", path.text, "--page", "3", "--stage", "clipping")),
                  "1 to 2");
  assert_contains(program_refusal(WORDS("dump", "triangle", "--page", "1", "--stage", "clipping")),
                  "lesson");
}

TEST(differences_are_the_fewest_edits) {
  TextList pairs =
      yaml_differences("a: {b: [1, 2], c: x}\nd: [{e: 1}, {e: 2}]\nf: {g: 1, h: 2}",
                       "a: {b: [1, 3], c: x}\nd: [{e: 1}, {e: 'y, z'}]\nf: {g: 1}\ni: {j: 4}");
  const char *const expected[] = {"a/b", "[1, 3]", "d/1/e", "\"y, z\"", "f", "{g: 1}", "i/j", "4"};
  assert_int_equal(pairs.count, COUNT_OF(expected));
  for (size_t i = 0; i < pairs.count; i++)
    assert_string_equal(pairs.items[i], expected[i]);
  text_list_destroy(&pairs);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(pages_start_from_the_header_and_not_from_each_other),
      cmocka_unit_test(markup_becomes_styles_and_html_stays_text),
      cmocka_unit_test(each_fault_has_its_line_and_cause),
      cmocka_unit_test(tests_and_guesses_are_judged_by_value),
      cmocka_unit_test(a_step_is_found_by_its_meaning_and_lends_its_numbers),
      cmocka_unit_test(code_is_shown_and_a_choice_may_be_marked_by_its_author),
      cmocka_unit_test(validate_lists_a_fault_for_every_page),
      cmocka_unit_test(a_lesson_lends_a_page_to_the_other_commands),
      cmocka_unit_test(differences_are_the_fewest_edits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

// pixelwalk diff
#include "app/cli/worked_scene.h"
#include "app/load/fixtures.h"
#include "load/picture.h"
#include "support/check.h"
#include "support/program.h"

#include <stdio.h>
#include <string.h>

static void assert_diff(ScratchPath expected, ScratchPath actual, const char *tolerance, int status,
                        const char *says) {
  Outcome outcome = program_run(
      WORDS("diff", expected.text, actual.text, tolerance ? "--tolerance" : NULL, tolerance));
  assert_contains(outcome.out, says);
  assert_int_equal(outcome.status, status);
  assert_string_equal(outcome.err, "");
}

static ScratchPath write_dump(const char *name, const char *fields) {
  char *text = text_format("{'version': 1, 'stage': 'clipping', %s}", fields);
  char *quoted = requote(text);
  ScratchPath path = scratch_write(name, quoted);
  free(text);
  free(quoted);
  return path;
}

#define AT(x) "{'position': [" #x ", 0.0]}"
#define FACE(id, vertices) "'primitives': [{'id': " #id ", 'vertices': [" vertices "]}]"
#define TRIANGLE(a, b, c) FACE(7, AT(a) ", " AT(b) ", " AT(c))
#define SAMPLE(x, depth) "{'pixel': [" #x ", 5], 'depth': " #depth "}"

TEST(dumps_are_compared_by_what_they_mean) {
  static const struct {
    const char *expected, *actual, *tolerance;
    int status;
    const char *says;
  } cases[] = {
      {TRIANGLE(1.0, 2.0, 3.0), TRIANGLE(3, 1, 2), NULL, 0, "Same"},
      {TRIANGLE(1.0, 2.0, 3.0), TRIANGLE(3.0, 2.0, 1.0), NULL, 1, "Different in 2 places"},
      {FACE(7, AT(1.0) ", " AT(2.0)), FACE(7, AT(2.0) ", " AT(1.0)), NULL, 1, "Different"},
      {TRIANGLE(0.0, 2.0, 999.0), TRIANGLE(0.000009, 2.0, 999.009), NULL, 0, "Same"},
      {TRIANGLE(0.0, 2.0, 3.0), TRIANGLE(0.000011, 2.0, 3.0), NULL, 1, "Different in 1 place;"},
      {TRIANGLE(0.0, 2.0, 999.0), TRIANGLE(0.0, 2.0, 999.011), NULL, 1, "Different"},
      {TRIANGLE(1.0, 2.0, 3.0), TRIANGLE(1.1, 2.0, 3.0), "0.06", 0, "Same"},
      {TRIANGLE(1.0, 2.0, 3.0), TRIANGLE(2.0, 3.5, 1.25), NULL, 1,
       "First difference: primitives[0] (id 7).vertices[0].position[0]: expected 1, got 1.25 (off "
       "by 0.25)\nLargest difference: primitives[0] (id 7).vertices[2].position[0]: expected 3, "
       "got 3.5"},
      {TRIANGLE(1, 2, 1000000.0), TRIANGLE(1, 2, 1000001), NULL, 0, "Same"},
      {TRIANGLE(1, 2, 1000000), TRIANGLE(1, 2, 1000001), NULL, 1, "Different"},
      {FACE(1000000, AT(1.0)), FACE(1000001.0, AT(1.0)), "9", 1,
       "id: expected 1000000, got 1000001"},
      {TRIANGLE(1.0, 2.0, 3.0), FACE(7, AT(1.0)), NULL, 1, "a list of 3, got a list of 1"},
      {TRIANGLE(1.0, 2.0, 3.0), "'primitives': []", NULL, 1, "a list of 1, got a list of 0"},
      {TRIANGLE(1.0, 2.0, 3.0), TRIANGLE(null, 2.0, 3.0), NULL, 1, "got null"},
      {"'a': true", "'a': true, 'b': 2", NULL, 0, "Not compared: 1 field"},
      {"'a': true, 'b': 2", "'a': true", NULL, 1, "b: expected 2, got nothing"},
      {"'samples': [" SAMPLE(1, 0.5) ", " SAMPLE(2, 0.25) "]",
       "'samples': [" SAMPLE(2, 0.25) ", " SAMPLE(1, 0.5) "]", NULL, 0, "Same"},
      {"'samples': [" SAMPLE(1, 0.5) "]", "'samples': []", NULL, 1,
       "pixel (1, 5): expected a sample, got none"},
      {"'samples': []", "'samples': [" SAMPLE(1, 0.5) "]", NULL, 1, "expected no sample, got one"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_diff(write_dump("expected.json", cases[i].expected),
                write_dump("actual.json", cases[i].actual), cases[i].tolerance, cases[i].status,
                cases[i].says);
}

#define WEIGHED(weights)                                                                           \
  ", 'samples': [{'pixel': [0, 0], 'piece': 0, 'corners': [0, 1, 2], 'weights': " weights "}]"

TEST(a_samples_weights_turn_with_its_polygon) {
  ScratchPath expected = write_dump("expected.json", TRIANGLE(1, 2, 3) WEIGHED("[0.1, 0.2, 0.7]"));
  assert_diff(expected, write_dump("actual.json", TRIANGLE(3, 1, 2) WEIGHED("[0.7, 0.1, 0.2]")),
              NULL, 0, "Same");
  assert_diff(expected, write_dump("actual.json", TRIANGLE(3, 1, 2) WEIGHED("[0.1, 0.2, 0.7]")),
              NULL, 1, "pixel (0, 0).weights[0]: expected 0.1, got 0.2");
}

TEST(dumps_of_two_stages_differ) {
  assert_diff(program_output_to("a.json", WORDS("dump", worked_scene(), "--stage", "projection")),
              program_output_to("b.json", WORDS("dump", worked_scene(), "--stage", "clipping")),
              NULL, 1, "stage: expected \"projection\", got \"clipping\"");
}

static ScratchPath write_array(const char *name, const char *type, const char *order,
                               const char *shape, const char *data, size_t size) {
  char file[256] = "\x93NUMPY\1\0\x76";
  snprintf(
      file + 10, 119, "%-117.117s\n",
      pw_text("{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }", type, order, shape).text);
  memcpy(file + 128, data, size);
  return scratch_write_bytes(name, file, 128 + size);
}

#define DATA(literal) literal, sizeof(literal) - 1

TEST(arrays_are_compared_in_any_type_and_order) {
  ScratchPath bytes = write_array("bytes.npy", "|i1", "False", "2, 2", DATA("\1\2\3\xFF"));
  assert_diff(bytes, write_array("b.npy", ">i2", "True", "2, 2", DATA("\0\1\0\3\0\2\xFF\xFF")),
              NULL, 0, "Same: 4 numbers");
  assert_diff(bytes, write_array("b.npy", "|u1", "False", "2, 2", DATA("\1\3\3\xFF")), "1000", 1,
              "First difference: pixel (1, 0): expected 2, got 3 (off by 1)\n"
              "Largest difference: pixel (1, 1): expected -1, got 255");
  assert_diff(bytes, write_array("b.npy", "|i1", "False", "4,", DATA("\1\2\3\xFF")), NULL, 1,
              "expected 2 x 2, got 4");
  ScratchPath one = write_array("one.npy", "<f4", "False", "1,", DATA("\0\0\x80\x3F"));
  assert_diff(one, write_array("b.npy", ">f8", "False", "1,", DATA("\x3F\xF0\0\0\0\0\0\1")), NULL,
              0, "Same");
  assert_diff(one, write_array("b.npy", "<f4", "False", "1,", DATA("\0\0\xC0\x7F")), "1000", 1,
              "got nan");
}

TEST(pictures_are_compared_from_0_to_1) {
  ScratchPath expected = write_quadrants("expected.png");
  ScratchPath same =
      scratch_write_bytes("same.ppm", DATA("P6 2 2 255\n\xFF\0\0\0\xFF\0\0\0\xFF\x80\x80\x80"));
  ScratchPath close =
      scratch_write_bytes("close.ppm", DATA("P6 2 2 255\n\xFF\0\0\0\xFF\0\0\1\xFF\x80\x80\x80"));
  assert_diff(expected, same, NULL, 0, "Same: 12 numbers");
  assert_diff(expected, close, "0.0039", 1, "pixel (0, 1), channel 1: expected 0, got 1");
  assert_diff(expected, close, "0.004", 0, "Same");
}

TEST(what_cannot_be_compared_is_refused) {
  ScratchPath dump = write_dump("good.json", "'a': 1");
  const struct {
    ScratchPath path;
    const char *says;
  } cases[] = {{write_quadrants("p.png"), "this is a picture, but"},
               {scratch_path("gone.json"), "gone.json: cannot open it"},
               {scratch_write("empty.json", ""), "not valid JSON"},
               {scratch_write("fake.png", "text"), "cannot read it as an image"},
               {scratch_write("fake.npy", "text"), "its header is not that of an array"},
               {write_array("short.npy", "<f4", "False", "2,", DATA("\0\0\0\0")),
                "4 bytes of numbers, not 8"},
               {write_array("words.npy", "<U1", "False", "1,", DATA("a\0\0\0")), "plain numbers"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_contains(program_refusal(WORDS("diff", dump.text, cases[i].path.text)), cases[i].says);
  assert_contains(program_refusal(WORDS("diff", dump.text, dump.text, "--tolerance", "-1")),
                  "0 or more");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(dumps_are_compared_by_what_they_mean),
      cmocka_unit_test(a_samples_weights_turn_with_its_polygon),
      cmocka_unit_test(dumps_of_two_stages_differ),
      cmocka_unit_test(arrays_are_compared_in_any_type_and_order),
      cmocka_unit_test(pictures_are_compared_from_0_to_1),
      cmocka_unit_test(what_cannot_be_compared_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

// Changing one value in a scene's text.
#include "base/memory.h"
#include "load/scene_edit.h"
#include "support/check.h"

typedef struct {
  const char *text, *path, *value, *expected;
} Edit;

static void check_edits(const Edit *edits, size_t count) {
  for (size_t i = 0; i < count; i++) {
    char *result = yaml_set(edits[i].text, edits[i].path, edits[i].value);
    assert_string_equal(result ? result : "refused", edits[i].expected);
    free(result);
  }
}

#define CHECK_EDITS(...)                                                                           \
  static const Edit edits[] = {__VA_ARGS__};                                                       \
  check_edits(edits, COUNT_OF(edits))

TEST(a_value_is_replaced_and_the_rest_left_alone) {
  CHECK_EDITS({"# top\na:  1  # one\nb: 2\n", "a", "9", "# top\na:  9  # one\nb: 2\n"},
              {"a: {b: [1, 2, 3]}", "a/b/1", "9", "a: {b: [1, 9, 3]}"},
              {"a: [1,\n  2] # c\n", "a", "9", "a: 9 # c\n"},
              {"a:\n  - 1\n  - 2\n# about b\nb: 3\n", "a", "[9]", "a: [9]\n# about b\nb: 3\n"},
              {"a:\n- x: 1\n  y: 2\n- 3\n", "a/0", "9", "a:\n- 9\n- 3\n"},
              {"a: |\n  text\n\nb: 2\n", "a", "9", "a: 9\n\nb: 2\n"},
              {"'a/b': 1\nc: 2\n", "#0", "9", "'a/b': 9\nc: 2\n"},
              {"# é€𝄞\nü: 'ß'\nb: 2 # ñ\n", "b", "9", "# é€𝄞\nü: 'ß'\nb: 9 # ñ\n"},
              {"a: 1\r\nb: 2\r\nc: 3\r\n", "c", "9", "a: 1\r\nb: 2\r\nc: 9\r\n"},
              {"# x\u2028y\xC2\x85z\nb: 2\n", "b", "9", "# x\u2028y\xC2\x85z\nb: 9\n"},
              {"a: plain\n", "a/b", "9", "a: {b: 9}\n"});
}

TEST(an_empty_value_is_filled_in) {
  CHECK_EDITS({"a:\nb: 2\n", "a", "9", "a: 9\nb: 2\n"},
              {"a: # later\nb: 2\n", "a/c", "9", "a: {c: 9} # later\nb: 2\n"},
              {"a:", "a", "9", "a: 9"}, {"a: ~\n", "a/0", "9", "a: [9]\n"},
              {"{a: , b: 2}", "a", "9", "{a: 9, b: 2}"}, {"{a, b: 2}", "a", "9", "{a: 9, b: 2}"},
              {"a:\n-\n- 2\n", "a/0", "9", "a:\n- 9\n- 2\n"});
}

TEST(missing_keys_and_items_are_added) {
  CHECK_EDITS({"a: 1 # one\n", "b/c/0/d", "9", "a: 1 # one\nb: {c: [{d: 9}]}\n"},
              {"a:\n    x: 1\n\nb: 2", "a/y", "9", "a:\n    x: 1\n    y: 9\n\nb: 2"},
              {"a:\n  - x: 1\n", "a/0/y", "9", "a:\n  - x: 1\n    y: 9\n"},
              {"a:\n  - x: 1\nb: 2\n", "a/1", "9", "a:\n  - x: 1\n  - 9\nb: 2\n"},
              {"a:\n- 1\nb: 2\n", "a/1", "9", "a:\n- 1\n- 9\nb: 2\n"},
              {"a: {x: 1,}", "a/y", "9", "a: {x: 1, y: 9,}"}, {"a: {}", "a/y", "9", "a: {y: 9}"},
              {"a: []", "a/0", "9", "a: [9]"}, {"a:\n", "b", "9", "a:\nb: 9\n"},
              {"a: >\n  text\nb: |\n  more\n", "c", "9", "a: >\n  text\nb: |\n  more\nc: 9\n"},
              {"a:\r\n  x: 1\r\n", "a/y", "9", "a:\r\n  x: 1\r\n  y: 9\r\n"});
}

TEST(an_empty_file_becomes_a_scene) {
  CHECK_EDITS({"", "a", "9", "version: 1\na: 9\n"},
              {"# soon", "a/b", "9", "# soon\nversion: 1\na: {b: 9}\n"},
              {"---\r\n", "a", "9", "---\r\nversion: 1\r\na: 9\r\n"});
}

TEST(json_stays_json) {
  CHECK_EDITS(
      {"{\"a\": [1, 2]}", "a", "[0.5, 1e-07]", "{\"a\": [0.5, 1e-07]}"},
      {"{\n\t\"a\": 1\n}\n", "b/c.d", "flat", "{\n\t\"a\": 1, \"b\": {\"c.d\": \"flat\"}\n}\n"},
      {"{\"a\": []}", "a/0", "{to: [1], fit: true, name: '2'}",
       "{\"a\": [{\"to\": [1], \"fit\": true, \"name\": \"2\"}]}"});
}

TEST(anchors_are_kept_and_aliases_replaced) {
  CHECK_EDITS({"a: &x [1]\nb: *x\n", "a", "[9]", "a: &x [9]\nb: *x\n"},
              {"a: &x [1]\nb: *x # c\n", "b", "[9]", "a: &x [1]\nb: [9] # c\n"},
              {"a: &x [1]\nb: *x\n", "b/0", "9", "a: &x [9]\nb: *x\n"},
              {"a: &x\n  k: 1\nb: *x\n", "a", "{k: 9}", "a: &x {k: 9}\nb: *x\n"},
              {"a: &x\n  - 1\nb: *x\n", "a/1", "9", "a: &x\n  - 1\n  - 9\nb: *x\n"},
              {"a: [&x 1, *x, *x]", "a/2", "9", "a: [&x 1, *x, 9]"},
              {"a:\n- &x\n  k: 1\n- *x\n", "a/1", "9", "a:\n- &x\n  k: 1\n- 9\n"},
              {"a:\n- &x\n  k: 1\n- *x\n", "a/2", "9", "a:\n- &x\n  k: 1\n- *x\n- 9\n"},
              {"a: &x 1\nb: *x\n", "c", "9", "a: &x 1\nb: *x\nc: 9\n"});
}

TEST(an_edit_that_would_do_harm_is_refused) {
  CHECK_EDITS({"a: [1", "a", "9", "refused"}, {"- 1", "a", "9", "refused"},
              {"a: [1]", "a/2", "9", "refused"}, {"a: [1]", "a/key", "9", "refused"},
              {"a: 1", "#1", "9", "refused"}, {"a: 1", "a", "[9", "refused"},
              {"a: [&x 1]\nb: *x\n", "a", "[9]", "refused"});
}

TEST(values_are_spelt_to_read_back) {
  char *quoted = yaml_quote("a \"b\"\\\né");
  assert_string_equal(quoted, "\"a \\\"b\\\"\\\\\\x0aé\"");
  free(quoted);
  assert_string_equal(yaml_vec3((PwVec3){1, 0.1F, -16777215}).text, "[1, 0.1, -16777215]");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_value_is_replaced_and_the_rest_left_alone),
      cmocka_unit_test(an_empty_value_is_filled_in),
      cmocka_unit_test(missing_keys_and_items_are_added),
      cmocka_unit_test(an_empty_file_becomes_a_scene),
      cmocka_unit_test(json_stays_json),
      cmocka_unit_test(anchors_are_kept_and_aliases_replaced),
      cmocka_unit_test(an_edit_that_would_do_harm_is_refused),
      cmocka_unit_test(values_are_spelt_to_read_back),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

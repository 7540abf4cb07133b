// Text, numbers as text, and messages.
#include "base/problem.h"
#include "base/text.h"
#include "support/check.h"
#include "support/random.h"

#include <string.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static void assert_decodes(const char *bytes, size_t size, const char *expected) {
  char *text = text_decode(bytes, size);
  assert_non_null(text);
  assert_string_equal(text, expected);
  free(text);
}

TEST(text_is_decoded_however_it_was_saved) {
  assert_decodes(BYTES("é€"), "é€");
  assert_decodes(BYTES("\xEF\xBB\xBFé€"), "é€");
  assert_decodes(BYTES("\xFF\xFE\xE9\x00\xAC\x20"), "é€");
  assert_decodes(BYTES("\xFE\xFF\x00\xE9\x20\xAC"), "é€");
  assert_decodes(BYTES("\xE9\x80"), "é€");
  assert_decodes(BYTES("\x81z\x80"), "?z€");
  assert_decodes(BYTES("a\0b\0\xAC\x20"), "ab€");
  assert_decodes(BYTES("\0a\0b\x20\xAC"), "ab€");
  assert_decodes(BYTES("\xFF\xFE\0\0\xAC\x20\0\0"), "€");
  assert_decodes(BYTES(""), "");
  assert_null(text_decode(BYTES("a\0b")));
}

TEST(a_float_is_short_and_reads_back_exactly) {
  assert_string_equal(text_of_float(0.1F).text, "0.1");
  assert_string_equal(text_of_float(16777215).text, "16777215");
  Random random = {1};
  for (int i = 0; i < 20000; i++) {
    int exponent = random_below(&random, 260) - 135;
    float value = ldexpf(random_between(&random, -1, 1), exponent);
    assert_true(strtof(text_of_float(value).text, NULL) == value);
  }
}

TEST(only_a_whole_finite_number_is_one) {
  static const char *const bad[] = {"", " 1", "1 ", "1,5", "1e999", "nan", "inf", "two"};
  double number = 0;
  for (size_t i = 0; i < COUNT_OF(bad); i++)
    assert_false(text_to_number(bad[i], &number));
  assert_true(text_to_number("-.5e1", &number));
  assert_near(number, -5, 0);
  long long integer = 0;
  assert_false(text_to_integer("99999999999999999999", &integer));
  assert_false(text_to_integer("1.5", &integer));
}

TEST(a_message_is_one_line_that_starts_with_its_place) {
  Problem problem;
  problem_write(&problem, (Place){"a.yaml", 3}, "no '%s'.", "x\ny\x1B");
  assert_string_equal(problem.text, "a.yaml:3: no 'x y '.");
}

TEST(advice_names_the_nearest_choice) {
  static const char *const choices[] = {"back", "front", "none", NULL};
  assert_string_equal(advise_choice("Fron", choices).text,
                      "Did you mean 'front'? The choices are back, front and none.");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(text_is_decoded_however_it_was_saved),
      cmocka_unit_test(a_float_is_short_and_reads_back_exactly),
      cmocka_unit_test(only_a_whole_finite_number_is_one),
      cmocka_unit_test(a_message_is_one_line_that_starts_with_its_place),
      cmocka_unit_test(advice_names_the_nearest_choice),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

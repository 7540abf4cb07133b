#include "common/wording.h"
#include "stages/fixtures.h"

TEST(numbers_are_short_and_use_exponents_only_at_the_extremes) {
  static const struct {
    double number;
    const char *text;
  } cases[] = {{0, "0"},          {-0.0, "0"},          {0.5, "0.5"},       {2.0 / 3, "0.667"},
               {0.9996, "1"},     {-1.23456, "-1.235"}, {123.456, "123.5"}, {999.96, "1000"},
               {9999.7, "10000"}, {123456.7, "123457"}, {2.5e9, "2.5e+09"}, {0.001234, "0.0012"},
               {3e-8, "3e-08"},   {INFINITY, "∞"},      {-INFINITY, "-∞"},  {NAN, "NaN"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_string_equal(pw_number_text(cases[i].number).text, cases[i].text);
}

TEST(rounding_error_beside_a_larger_entry_reads_as_zero) {
  assert_string_equal(pw_vec3_text((PwVec3){1, 4e-8F, -0.25F}).text, "(1, 0, -0.25)");
  assert_string_equal(pw_vec3_text((PwVec3){0, 4e-8F, INFINITY}).text, "(0, 4e-08, ∞)");
  const PwMat4 matrix = {{{4e-8F, 1, 0, 0}, {0.5F, 0, 0, 1e9F}}};
  assert_string_equal(pw_entry_text(&matrix, 0, 0).text, "0");
  assert_string_equal(pw_entry_text(&matrix, 1, 0).text, "0.5");
}

TEST(each_type_of_value_has_its_wording) {
  const PwValue values[] = {PW_NAMED("flag", (bool)true), PW_NAMED("count", -12345678),
                            PW_NAMED("t", 0.25F), PW_NAMED("uv", ((PwVec2){1, 2})),
                            pw_text_value("plane", "near")};
  const char *const texts[] = {"yes", "-12345678", "0.25", "(1, 2)", "near"};
  for (size_t i = 0; i < COUNT_OF(values); i++)
    assert_string_equal(pw_value_text(&values[i]).text, texts[i]);
}

TEST(corners_are_lettered_and_then_numbered) {
  assert_string_equal(pw_corner_name(0).text, "A");
  assert_string_equal(pw_corner_name(25).text, "Z");
  assert_string_equal(pw_corner_name(26).text, "V26");
}

TEST(text_is_never_cut_inside_a_character) {
  char buffer[8] = "ab";
  pw_append_text(buffer, sizeof buffer, "∞∞"); // three bytes each
  assert_string_equal(buffer, "ab∞");
  pw_append_text(buffer, sizeof buffer, "cde");
  assert_string_equal(buffer, "ab∞cd");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(numbers_are_short_and_use_exponents_only_at_the_extremes),
      cmocka_unit_test(rounding_error_beside_a_larger_entry_reads_as_zero),
      cmocka_unit_test(each_type_of_value_has_its_wording),
      cmocka_unit_test(corners_are_lettered_and_then_numbered),
      cmocka_unit_test(text_is_never_cut_inside_a_character),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

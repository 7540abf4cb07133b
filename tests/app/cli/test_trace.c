// pixelwalk trace and pixelwalk explain
#include "app/cli/worked_scene.h"
#include "common/wording.h"
#include "pipeline/stage.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

#define TRACE(...)                                                                                 \
  program_json_lines(WORDS("trace", worked_scene(), "--format", "json", "--stage", __VA_ARGS__))

TEST(steps_count_from_0_and_have_every_field) {
  for (const char *const *stage = stage_names; *stage; stage++) {
    const char *renderer =
        stage - stage_names == STAGE_VIRTUAL ? "renderer=virtual-image" : "renderer=raytrace";
    json_t *steps = TRACE(*stage, "--set", renderer);
    assert_true(json_array_size(steps) > 0);
    const char *text =
        program_output(WORDS("trace", worked_scene(), "--stage", *stage, "--set", renderer));
    for (size_t i = 0; i < json_array_size(steps); i++) {
      const json_t *step = json_array_get(steps, i);
      assert_int_equal(json_integer_value(json_at(step, "step")), i);
      assert_string_equal(json_string_value(json_at(step, "stage")), *stage);
      assert_true(json_is_null(json_at(step, "primitive")) ||
                  json_is_integer(json_at(step, "primitive")));
      assert_true(json_is_null(json_at(step, "pixel")) ||
                  json_array_size(json_at(step, "pixel")) == 2);
      assert_true(json_string_length(json_at(step, "text")) > 0);
      assert_true(json_object_size(json_at(step, "values")) > 0);
      assert_contains(json_string_value(json_at(step, "source")), "stages/");
      assert_contains(
          text, pw_text("%s:%zu [%s", *stage, i, json_string_value(json_at(step, "kind"))).text);
    }
    json_decref(steps);
  }
}

// Takes over `actual`.
static void assert_slice(json_t *actual, const json_t *steps, size_t first, size_t count) {
  assert_int_equal(json_array_size(actual), count);
  for (size_t i = 0; i < count; i++)
    assert_true(json_equal(json_array_get(actual, i), json_array_get(steps, first + i)));
  json_decref(actual);
}

TEST(start_and_count_cut_a_slice) {
  json_t *all = TRACE("rasterization");
  size_t total = json_array_size(all);
  assert_slice(TRACE("rasterization", "--start", "9", "--count", "10"), all, 9, 10);
  assert_slice(TRACE("rasterization", "--start", "-3"), all, total - 3, 3);
  assert_slice(TRACE("rasterization", "--start=-3", "--count=1"), all, total - 3, 1);
  assert_slice(TRACE("rasterization", "--start", "-100000"), all, 0, total);
  assert_slice(TRACE("rasterization", "--start", "100000"), all, 0, 0);
  assert_slice(TRACE("rasterization", "--count", "0"), all, 0, 0);
  json_decref(all);
}

// Takes over `value`.
static json_t *steps_where(const json_t *steps, const char *key, json_t *value) {
  json_t *chosen = json_array();
  for (size_t i = 0; i < json_array_size(steps); i++)
    if (json_equal(json_at(json_array_get(steps, i), key), value))
      json_array_append(chosen, json_array_get(steps, i));
  json_decref(value);
  assert_true(json_array_size(chosen) > 0);
  return chosen;
}

TEST(a_primitive_or_a_pixel_selects_its_own_steps) {
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    const char *name = stage_names[stage];
    json_t *all = TRACE(name);
    // Only pixel (0, 0) shows primitive 1.
    json_t *of_pixel = stage_has_pixels(stage) ? steps_where(all, "pixel", json_pack("[ii]", 0, 0))
                                               : steps_where(all, "primitive", json_integer(1));
    json_t *of_primitive = stage == STAGE_RAYTRACING
                               ? json_incref(of_pixel)
                               : steps_where(all, "primitive", json_integer(1));
    size_t count = json_array_size(of_pixel);
    assert_slice(TRACE(name, "--pixel", "0,0"), of_pixel, 0, count);
    assert_slice(TRACE(name, "--pixel", "0,0", "--start", "-1"), of_pixel, count - 1, 1);
    assert_slice(TRACE(name, "--primitive", "1"), of_primitive, 0, json_array_size(of_primitive));
    json_decref(of_pixel);
    json_decref(of_primitive);
    json_decref(all);
  }
}

TEST(a_depth_test_knows_what_was_drawn_before_it) {
  json_t *steps = TRACE("rasterization", "--primitive", "1", "--pixel", "0,0", "--start", "-1");
  assert_json(steps, "0/kind", "'depth-test'");
  assert_json(steps, "0/values", "{'depth': 0.25, 'stored': 0.5, 'passed': true}");
  json_decref(steps);
}

TEST(explain_gives_the_colour_the_fragments_and_steps_of_every_stage) {
  json_t *history =
      program_json(WORDS("explain", worked_scene(), "--pixel", "0,0", "--format", "json"));
  assert_json(history, "pixel", "[0, 0]");
  assert_json(history, "color", "[0.66, 0.46, 0.16]");
  assert_json(history, "primitive", "1");
  assert_json(history, "fragments",
              "[{'primitive': 0, 'depth': 0.5, 'passed': true},"
              " {'primitive': 1, 'depth': 0.25, 'passed': true}]");
  for (const char *const *stage = stage_names; stage < stage_names + STAGE_COUNT; stage++) {
    json_t *all = TRACE(*stage);
    json_t *told = steps_where(json_at(history, "steps"), "stage", json_string(*stage));
    for (size_t i = 0; i < json_array_size(told); i++) {
      const json_t *step = json_array_get(told, i);
      size_t number = (size_t)json_integer_value(json_at(step, "step"));
      assert_true(json_equal(step, json_array_get(all, number)));
    }
    json_decref(told);
    json_decref(all);
  }
  json_decref(history);
}

TEST(explain_tells_it_in_words) {
  const char *text = program_output(WORDS("explain", worked_scene(), "--pixel", "0,0"));
  assert_contains(text, "(0.66, 0.46, 0.16), stored as (212, 181, 111)");
  assert_contains(text, "primitive 1: a triangle of “sail”");
  assert_null(strstr(text, "Nothing covers"));
}

TEST(explain_knows_the_background) {
  assert_contains(program_output(WORDS("explain", worked_scene(), "--pixel", "3,1")),
                  "It shows the background.");
  json_t *history =
      program_json(WORDS("explain", worked_scene(), "--pixel", "3,1", "--format", "json"));
  assert_json(history, "color", "[0, 0, 1]");
  assert_json(history, "primitive", "-1");
  assert_json(history, "fragments", "[]");
  json_decref(history);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(steps_count_from_0_and_have_every_field),
      cmocka_unit_test(start_and_count_cut_a_slice),
      cmocka_unit_test(a_primitive_or_a_pixel_selects_its_own_steps),
      cmocka_unit_test(a_depth_test_knows_what_was_drawn_before_it),
      cmocka_unit_test(explain_gives_the_colour_the_fragments_and_steps_of_every_stage),
      cmocka_unit_test(explain_tells_it_in_words),
      cmocka_unit_test(explain_knows_the_background),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

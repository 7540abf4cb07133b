// pixelwalk dump, with and without --from.
#include "app/cli/worked_scene.h"
#include "app/pipeline/sample_scenes.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

static json_t *dump_of(const char *stage) {
  json_t *dump = program_json(WORDS("dump", worked_scene(), "--stage", stage));
  assert_json(dump, "version", "1");
  assert_string_equal(json_string_value(json_at(dump, "stage")), stage);
  return dump;
}

TEST(each_stage_has_its_worked_values) {
  static const char *const cases[][3] = {
      {"modelview", "primitives/1/vertices/1",
       "{'position': [-1, 0.25, -3], 'normal': [0, 0, 1], 'uv': [1, 0], 'color': [1, 1, 1]}"},
      {"projection", "primitives/1/vertices/1/position", "[-0.5, 0.25, -0.5, 1]"},
      {"clipping", "primitives/1/vertices/1/eye", "[-1, 0.25, -3]"},
      {"rasterization", "samples/0",
       "{'pixel': [0, 0], 'primitive': 1, 'depth': 0.25, 'piece': 1, 'corners': [0, 1, 2],"
       " 'weights': [0.25, 0.25, 0.5], 'overdraw': 2}"},
      {"shading", "samples/0/diffuse", "[0.4, 0.24, 0]"},
      {"texturing", "samples/0",
       "{'pixel': [0, 0], 'primitive': 1, 'uv': [0.25, 0.5], 'mip': 0, 'texel': [1, 1, 1],"
       " 'color': [0.66, 0.46, 0.16]}"},
      {"raytracing", "samples/0",
       "{'pixel': [0, 0], 'primitive': 1, 'depth': 0.25, 'normal': [0, 0, 1],"
       " 'color': [0.66, 0.46, 0.16]}"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    json_t *dump = dump_of(cases[i][0]);
    assert_json(dump, cases[i][1], cases[i][2]);
    json_decref(dump);
  }
}

static void check_chain(const char *scene, const char *setting) {
  const char *outputs[STAGE_COUNT];
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    const char *name = stage_names[stage];
    outputs[stage] = program_output(WORDS("dump", scene, "--stage", name, "--set", setting));
    if (stage == STAGE_MODELVIEW)
      continue;
    ScratchPath input = scratch_write("input.json", outputs[stage_input(stage)]);
    const char *alone = program_output(
        WORDS("dump", scene, "--stage", name, "--set", setting, "--from", input.text));
    if (strcmp(alone, outputs[stage]) != 0)
      fail_msg("%s differs when run alone, with %s", name, setting);
  }
}

TEST(a_stage_run_from_a_dump_equals_the_same_stage_in_the_pipeline) {
  static const char *const settings[] = {"shading.interpolation=phong",
                                         "shading.interpolation=gouraud",
                                         "shading.interpolation=flat", "clipping.cull=none"};
  for (size_t i = 0; i < 2 * COUNT_OF(settings); i++)
    check_chain(random_scene(i + i / 4).text, settings[i % 4]);
  check_chain("clipping", settings[1]);
}

static json_t *run_on(const char *stage, json_t *input) {
  ScratchPath path = scratch_path("edited.json");
  assert_int_equal(json_dump_file(input, path.text, 0), 0);
  json_decref(input);
  return program_json(WORDS("dump", worked_scene(), "--stage", stage, "--from", path.text));
}

TEST(an_edit_reaches_the_next_stage) {
  // The stage, the list to edit in its input, the entry and its new value, and the outcome.
  static const struct {
    Stage stage;
    const char *list;
    size_t index;
    double value;
    const char *path, *expected;
  } cases[] = {
      {STAGE_PROJECTION, "primitives/1/vertices/0/position", 0, 1,
       "primitives/1/vertices/0/position", "[0.5, 0.25, -0.5, 1]"},
      {STAGE_CLIPPING, "primitives/1/vertices/2/position", 0, -0.625,
       "primitives/1/vertices/2/position", "[-0.625, 0.75, -0.5, 1]"},
      {STAGE_RASTERIZATION, "primitives/1/vertices/2/position", 2, 0, "samples/0/depth", "0.375"},
      {STAGE_SHADING, "primitives/1/vertices/2/normal", 1, 1.5, "samples/0/diffuse",
       "[0.5, 0.3, 0]"},
      {STAGE_TEXTURING, "samples/0/specular", 2, 0.5, "samples/0/color", "[0.66, 0.46, 0.5]"},
      {STAGE_RAYTRACING, "primitives/1/vertices/2/position", 2, -5, "samples/0/depth", "0.375"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    json_t *input = dump_of(stage_names[stage_input(cases[i].stage)]);
    json_array_set_new(json_at(input, cases[i].list), cases[i].index, json_real(cases[i].value));
    json_t *output = run_on(stage_names[cases[i].stage], input);
    assert_json(output, cases[i].path, cases[i].expected);
    json_decref(output);
  }
}

static json_t *parse(const char *text) {
  char *quoted = requote(text);
  json_t *value = json_loads(quoted, 0, NULL);
  free(quoted);
  assert_non_null(value);
  return value;
}

TEST(a_hand_written_dump_needs_only_ids_and_positions) {
  json_t *output =
      run_on("clipping", parse("{'version': 1, 'stage': 'projection', 'primitives': ["
                               " {'id': 1, 'vertices': [{'position': [0, 0, 0, 1]},"
                               "                        {'position': [3, 0, 0, 1]}]}]}"));
  assert_json(output, "primitives/0/material", "1");
  assert_json(output, "primitives/0/vertices/1",
              "{'position': [1, 0, 0, 1], 'eye': [2, 0, -5], 'normal': [0, 0, 0], 'uv': [0, 0],"
              " 'color': [1, 1, 1]}");
  json_decref(output);
}

#define FACES(vertex) "'primitives': [\n{'id': 0, 'vertices': [\n" vertex "]}]"
#define POINT FACES("{'position': [0, 0, 0, 1]}")
#define SAMPLES(sample)                                                                            \
  "{'version': 1, 'stage': 'rasterization', 'width': 2, 'height': 2, " POINT ", 'samples': [\n"    \
  "{'depth': 0, 'weights': [1, 0, 0], " sample "}]}"

TEST(a_bad_dump_is_refused_with_its_line) {
  static const char *const cases[][3] = {
      {"modelview", "{}", "Leave out --from"},
      {"clipping", "{'version': 1,\n'stage': nan}", "bad.json:2: this is not valid JSON"},
      {"clipping", "[]", "version is missing"},
      {"clipping", "{'version': 2}", "Update pixelwalk"},
      {"clipping", "{'version': 1,\n'stage': 'shading'}", "bad.json:2: stage is 'shading'"},
      {"clipping", "{'version': 1, 'stage': 'projection'}", "primitives is missing"},
      {"clipping", "{'version': 1, 'stage': 'projection', " FACES("") "}", "has 0 entries"},
      {"clipping", "{'version': 1, 'stage': 'projection', " FACES("{'position': [0, 0, 0]}") "}",
       "bad.json:3: primitives[0].vertices[0].position must be a list of 4 finite numbers"},
      {"shading", SAMPLES("'pixel': [2, 0], 'piece': 0, 'corners': [0, 0, 0]"),
       "bad.json:4: samples[0].pixel is outside"},
      {"shading", SAMPLES("'pixel': [0, 0], 'piece': 1, 'corners': [0, 0, 0]"), "piece has 1"},
      {"shading", SAMPLES("'pixel': [0, 0], 'piece': 0, 'corners': [0, 1, 0]"), "corners has 1"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    char *text = requote(cases[i][1]);
    ScratchPath bad = scratch_write("bad.json", text);
    free(text);
    assert_contains(
        program_refusal(WORDS("dump", worked_scene(), "--stage", cases[i][0], "--from", bad.text)),
        cases[i][2]);
  }
}

TEST(samples_keep_the_size_that_they_were_made_at) {
  const char *scene = worked_scene();
  ScratchPath input = program_output_to(
      "large.json", WORDS("dump", scene, "--stage", "rasterization", "--size", "8x4"));
  assert_string_equal(
      program_output(WORDS("dump", scene, "--stage", "shading", "--from", input.text)),
      program_output(WORDS("dump", scene, "--stage", "shading", "--size", "8x4")));
  assert_contains(program_refusal(WORDS("dump", scene, "--stage", "shading", "--from", input.text,
                                        "--size", "4x2")),
                  "its image is 8x4");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_stage_has_its_worked_values),
      cmocka_unit_test(a_stage_run_from_a_dump_equals_the_same_stage_in_the_pipeline),
      cmocka_unit_test(an_edit_reaches_the_next_stage),
      cmocka_unit_test(a_hand_written_dump_needs_only_ids_and_positions),
      cmocka_unit_test(a_bad_dump_is_refused_with_its_line),
      cmocka_unit_test(samples_keep_the_size_that_they_were_made_at),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

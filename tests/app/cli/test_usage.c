// Help, the list of options, and what bad usage gets.
#include "app/cli/worked_scene.h"
#include "base/files.h"
#include "base/memory.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

TEST(help_names_every_command_and_flag) {
  static const char *const commands[][10] = {{"render", "-o", "--buffer", "--stats", "--frames",
                                              "--threads", "--reference", "--size", "--set"},
                                             {"dump", "--stage", "--from", "--size", "--set"},
                                             {"diff", "--tolerance"},
                                             {"trace", "--stage", "--primitive", "--pixel",
                                              "--start", "--count", "--format", "--size", "--set"},
                                             {"explain", "--pixel", "--format", "--size", "--set"},
                                             {"list", "--format"}};
  const char *overview = program_output(WORDS("--help"));
  for (size_t i = 0; i < COUNT_OF(commands); i++) {
    const char *name = commands[i][0];
    const char *help = program_output(WORDS(name, "--help"));
    assert_contains(overview, pw_text("\n  %s ", name).text);
    assert_contains(help, pw_text("Usage: pixelwalk %s ", name).text);
    for (const char *const *flag = &commands[i][1]; *flag; flag++)
      assert_contains(help, pw_text("\n  %s ", *flag).text);
    assert_string_equal(program_output(WORDS("help", name)), help);
  }
}

TEST(the_version_is_a_number) {
  const char *text = program_output(WORDS("--version"));
  assert_memory_equal(text, "pixelwalk ", 10);
  assert_string_equal(text + 10 + strspn(text + 10, "0123456789."), "\n");
}

TEST(the_options_have_their_agreed_defaults) {
  static const char *const defaults[][2] = {{"renderer", "'raster'"},
                                            {"clipping.cull", "'back'"},
                                            {"clipping.line", "'cohen-sutherland'"},
                                            {"rasterization.line", "'bresenham'"},
                                            {"rasterization.fill", "'edge'"},
                                            {"rasterization.visibility", "'zbuffer'"},
                                            {"rasterization.antialias", "'none'"},
                                            {"shading.interpolation", "'phong'"},
                                            {"shading.model", "'phong'"},
                                            {"shading.shadows", "'none'"},
                                            {"texturing.filter", "'trilinear'"},
                                            {"raytracing.accelerator", "'bvh'"},
                                            {"raytracing.method", "'whitted'"},
                                            {"raytracing.depth", "5"},
                                            {"raytracing.min_weight", "0"}};
  json_t *options = program_json(WORDS("list", "options", "--format", "json"));
  json_t *by_key = json_object();
  for (size_t i = 0; i < json_array_size(options); i++) {
    const json_t *option = json_array_get(options, i);
    json_object_set(by_key, json_string_value(json_at(option, "key")), json_at(option, "default"));
  }
  const char *text = program_output(WORDS("list", "options"));
  for (size_t i = 0; i < COUNT_OF(defaults); i++) {
    assert_json(by_key, defaults[i][0], defaults[i][1]);
    assert_contains(text, defaults[i][0]);
  }
  json_decref(by_key);
  json_decref(options);
}

TEST(every_listed_value_works) {
  json_t *options = program_json(WORDS("list", "options", "--format", "json"));
  for (size_t i = 0; i < json_array_size(options); i++) {
    const char *key = json_string_value(json_at(json_array_get(options, i), "key"));
    const json_t *values = json_at(json_array_get(options, i), "values");
    assert_true(json_array_size(values) > 0);
    for (size_t k = 0; k < json_array_size(values); k++) {
      const json_t *value = json_array_get(values, k);
      PwText setting = json_is_string(value) ? pw_text("%s=%s", key, json_string_value(value))
                                             : pw_text("%s=%g", key, json_number_value(value));
      assert_contains(program_output(WORDS("explain", "clipping", "--size", "8x6", "--pixel", "4,3",
                                           "--set", setting.text)),
                      "Pixel (4, 3)");
    }
  }
  json_decref(options);
}

TEST(bad_usage_gets_one_line_and_status_2) {
  ScratchPath picture = scratch_path("never.png");
  ScratchPath homeless = scratch_path("no/folder.png");
  ScratchPath bad = scratch_write("bad.yaml", "\nobjcts: []");
  ScratchPath model = scratch_write("bad.obj", "v 1 2");
  const char *out = picture.text;
  const struct {
    const char *const *words;
    const char *says;
  } cases[] = {
      {WORDS("rendr"), "Did you mean 'render'?"},
      {WORDS("render"), "render needs FILE"},
      {WORDS("render", "triangle"), "render needs -o OUT"},
      {WORDS("render", "triangle", "-o"), "-o needs a value"},
      {WORDS("render", "triangle", "glass", "-o", out), "one word too many"},
      {WORDS("render", "triangle", "-o", "out.jpg"), "End it with .png or .npy"},
      {WORDS("render", "triangle", "-o", homeless.text, "--stats"), "cannot write it"},
      {WORDS("render", "triangle", "-o", out, "--bufer", "uv"), "Did you mean '--buffer'?"},
      {WORDS("render", "triangle", "-o", out, "--buffer", "colour"), "Did you mean 'color'?"},
      {WORDS("render", "triangle", "-o", out, "--stats=1"), "takes no value"},
      {WORDS("render", "triangle", "-o", out, "--threads", "0"), "from 1 to 256"},
      {WORDS("render", "triangle", "-o", out, "--frames", "1.5"), "whole number"},
      {WORDS("render", "triangle", "-o", out, "--size", "640"), "like 640x480"},
      {WORDS("render", "triangle", "-o", out, "--size", "0x9"), "cannot be 0 by 9"},
      {WORDS("render", "triangle", "-o", out, "--size", "9999999999x9999999999"), "cannot be"},
      {WORDS("render", "triangle", "-o", out, "--set", "renderer"), "like --set"},
      {WORDS("render", "triangle", "-o", out, "--set", "renderer=x"), "renderer cannot be 'x'"},
      {WORDS("render", "gone.yaml", "-o", out), "gone.yaml: cannot open it"},
      {WORDS("render", "gone.obj", "-o", out), "pixelwalk: gone.obj: cannot open it"},
      {WORDS("render", "model.fbx", "-o", out), "a .fbx file cannot be opened"},
      {WORDS("render", bad.text, "-o", out), "bad.yaml:2: unknown key 'objcts'"},
      {WORDS("render", model.text, "-o", out), "bad.obj:1: "},
      {WORDS("dump", "triangle"), "needs --stage"},
      {WORDS("dump", "triangle", "--stage", "cliping"), "Did you mean 'clipping'?"},
      {WORDS("diff", "one.json"), "needs EXPECTED ACTUAL"},
      {WORDS("trace", "triangle", "--stage", "shading", "--primitive", "1"), "no primitive 1"},
      {WORDS("trace", "triangle", "--stage", "shading", "--count", "-1"), "0 or more"},
      {WORDS("trace", "triangle", "--stage", "shading", "--pixel", "0,15"), "outside its 20x15"},
      {WORDS("trace", "triangle", "--stage", "shading", "--format", "xml"), "text and json"},
      {WORDS("explain", "triangle"), "needs --pixel"},
      {WORDS("explain", "triangle", "--pixel", "-1,0"), "like 12,34"},
      {WORDS("explain", "triangle", "--pixel", "20,0"), "outside its 20x15"},
      {WORDS("list", "colours"), "no list of 'colours'"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_contains(program_refusal(cases[i].words), cases[i].says);
  assert_false(file_exists(out));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(help_names_every_command_and_flag),
      cmocka_unit_test(the_version_is_a_number),
      cmocka_unit_test(the_options_have_their_agreed_defaults),
      cmocka_unit_test(every_listed_value_works),
      cmocka_unit_test(bad_usage_gets_one_line_and_status_2),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

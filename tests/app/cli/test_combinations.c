// Options together: each pair either works or says why not, and none is quietly ignored.
#include "pipeline/options.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/program.h"

#include <glob.h>
#include <string.h>

TEST(a_refusal_names_both_options_and_where_one_was_set) {
  ScratchPath out = scratch_path("out.png");
  assert_contains(program_refusal(WORDS("render", "piercing", "--set",
                                        "rasterization.antialias=multisample", "-o", out.text)),
                  "--set: rasterization.antialias=multisample cannot be used with "
                  "rasterization.visibility=warnock. It compares depths");
  assert_contains(
      problem_of_text(
          "pipeline:\n  rasterization.antialias: supersample\n  rasterization.samples: 8\n")
          .text,
      "scene.yaml:3: rasterization.samples=8 cannot be used with rasterization.pattern=regular. A "
      "grid needs a square number.");
  assert_contains(problem_of_text("objects: [{shape: cube, material: {opacity: 0.5}}]\npipeline: "
                                  "{rasterization.antialias: mask}\n")
                      .text,
                  "scene.yaml:2: rasterization.antialias=mask cannot be used with this scene.");
  assert_contains(
      program_refusal(WORDS("render", "triangle", "--buffer", "coverage", "-o", out.text)),
      "there is no coverage buffer with these options. It needs anti-aliasing");
}

static const char MIXED[] =
    "image: {width: 9, height: 7}\ncamera: {eye: [1, 2, 4], near: 2, far: 9}\nlights: [{position: "
    "[2, 4, 3]}]\n"
    "objects:\n"
    "  - {shape: plane, material: {texture: {checker: {squares: 2}}, reflect: 0.3}, transform: "
    "[{scale: 2}, {translate: [0, -0.6, 0]}]}\n"
    "  - {shape: cone, segments: 4, material: {specular: 0.5}}\n"
    "  - {mesh: {positions: [[-3, 0, 1], [3, 1, 0], [0, 2, 0]], faces: [[0, 1, 2]]}}\n";

static void try_pair(const char *path, const Frame *plain, const char *const settings[5]) {
  Options options = plain->options;
  Problem problem;
  assert_true(options_set(&options, settings[0], settings[1], NOWHERE, &problem) &&
              options_set(&options, settings[2], settings[3], NOWHERE, &problem));
  Conflict conflict = options_conflict(&options, plain->scene);
  if (conflict.why) {
    assert_true(option_find(conflict.key) >= 0 &&
                (!conflict.other_key || option_find(conflict.other_key) >= 0));
    assert_int_equal(conflict.why[strlen(conflict.why) - 1], '.');
    return;
  }
  Frame *frame = frame_from_file(path, (PwSize){0}, settings);
  assert_true(frame_run(frame, frame_final_stage(frame)));
  const PwVec3 *colors = frame_picture(frame);
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++)
    if (!pw_is_finite(colors[i]))
      fail_msg("%s=%s with %s=%s gives a colour that is no number", settings[0], settings[1],
               settings[2], settings[3]);
  frame_destroy(frame);
}

// The contract's options, which scripts may set in any combination.
static const char *const KEYS_PROMISED[] = {"renderer",
                                            "clipping.cull",
                                            "rasterization.line",
                                            "rasterization.fill",
                                            "rasterization.visibility",
                                            "rasterization.antialias",
                                            "shading.interpolation",
                                            "shading.model",
                                            "shading.shadows",
                                            "texturing.filter"};

TEST(every_pair_of_the_main_choices_renders_or_is_refused) {
  ScratchPath path = scratch_write("mixed.yaml", MIXED);
  Frame *plain = frame_from_file(path.text, (PwSize){0}, NULL);
  for (size_t i = 0; i < COUNT_OF(KEYS_PROMISED); i++)
    for (size_t k = 0; k < i; k++)
      for (const char *const *a = option_at(option_find(KEYS_PROMISED[i]))->choices; *++a;)
        for (const char *const *b = option_at(option_find(KEYS_PROMISED[k]))->choices; *++b;)
          try_pair(path.text, plain,
                   (const char *const[]){KEYS_PROMISED[i], *a, KEYS_PROMISED[k], *b, NULL});
  frame_destroy(plain);
}

// Were a twin to run in place of an algorithm that it does not know, the two would differ.
TEST(render_draws_every_example_as_the_readable_code_does) {
  ScratchPath fast = scratch_path("fast.npy");
  ScratchPath readable = scratch_path("readable.npy");
  glob_t examples;
  assert_int_equal(glob("lessons/examples/*.yaml", 0, NULL, &examples), 0);
  for (size_t i = 0; i < examples.gl_pathc; i++) {
    const char *file = examples.gl_pathv[i];
    Frame *frame = frame_from_file(file, (PwSize){20, 15}, NULL);
    bool has_twins = options_have_twins(&frame->options, frame->scene);
    frame_destroy(frame);
    if (!has_twins)
      continue;
    program_output(WORDS("render", file, "--size=20x15", "-o", fast.text));
    program_output(WORDS("render", file, "--size=20x15", "--reference", "-o", readable.text));
    program_output(WORDS("diff", readable.text, fast.text, "--tolerance", "0.004"));
  }
  globfree(&examples);
}

TEST(fragment_lists_go_through_dumps) {
  static const char *const scenes[][2] = {{"transparency", "rasterization.antialias=none"},
                                          {"jaggies", "rasterization.antialias=hybrid"},
                                          {"moire", "rasterization.samples=4"}};
  for (size_t i = 0; i < COUNT_OF(scenes); i++) {
    const char *scene = scenes[i][0];
    const char *setting = scenes[i][1];
    ScratchPath raster =
        program_output_to("raster.json", WORDS("dump", scene, "--size=12x9", "--set", setting,
                                               "--stage=rasterization"));
    ScratchPath shaded =
        program_output_to("shaded.json", WORDS("dump", scene, "--set", setting, "--stage=shading",
                                               "--from", raster.text));
    assert_string_equal(
        program_output(
            WORDS("dump", scene, "--set", setting, "--stage=texturing", "--from", shaded.text)),
        program_output(WORDS("dump", scene, "--size=12x9", "--set", setting, "--stage=texturing")));
    assert_int_equal(shell_run("grep -q fragments \"$1\"", WORDS(raster.text)).status, 0);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_refusal_names_both_options_and_where_one_was_set),
      cmocka_unit_test(every_pair_of_the_main_choices_renders_or_is_refused),
      cmocka_unit_test(render_draws_every_example_as_the_readable_code_does),
      cmocka_unit_test(fragment_lists_go_through_dumps),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

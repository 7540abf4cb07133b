// Bad keys, options that cannot combine, and geometry that gives maps nothing to hold on to.
#include "stages/texturing/renders.h"
#include "support/program.h"

TEST(a_bad_key_is_reported_with_its_line) {
  static const char *const faults[][2] = {
      {"texture: {marbel: {}}", "marble"},
      {"texture: {wood: {}, marble: {}}", "one texture"},
      {"texture: {wood: {octaves: 3}}", "octaves"},
      {"texture: {marble: {octaves: 99}}", "12"},
      {"texture: {noise: {scale: 0}}", "scale"},
      {"texture: {noise: {colors: [1]}}", "two colours"},
      {"texture: [a, b]", "texture"},
      {"mapping: planar", "has none"},
      {"texture: wood, mapping: box", "needs no uv"},
      {"texture: checker, mapping: cylinder", "cylindrical"},
      {"texture: checker, mapping: {type: box, axis: x}", "axis"},
      {"texture: checker, mapping: {repeat: [1, 0]}", "repeat"},
      {"bump: studs, normal_map: studs", "Keep one"},
      {"bump: {height: 1}", "needs an image"},
      {"normal_map: {image: studs, height: 1}", "height"},
      {"environment: sky", "environment"},
      {"environment: {color: 1}", "sphere or a cube"},
      {"environment: {cube: [a.png]}", "6 faces"},
      {"environment: {cube: [[], b, c, d, e, f]}", "must be text"},
      {"environment: {sphere: [a.png]}", "sphere"},
  };
  for (size_t i = 0; i < COUNT_OF(faults); i++) {
    Problem problem = problem_of_text(pw_text("materials:\n  a: {%s}", faults[i][0]).text);
    assert_contains(problem.text, "scene.yaml:2");
    assert_contains(problem.text, faults[i][1]);
  }
}

TEST(a_cross_of_the_wrong_shape_gets_a_warning_and_a_stand_in) {
  write_picture("square.png", (PwSize){1, 1}, (const uint8_t[]){1, 2, 3});
  Frame *frame = rendered(NULL, "image: {width: 8, height: 8}\nobjects: [{shape: cube, material: "
                                "{environment: {cube: square.png}}}]");
  assert_int_equal(frame->loaded->warnings.count, 1);
  assert_contains(frame->loaded->warnings.items[0], "four squares wide");
  frame_destroy(frame);
}

TEST(what_cannot_combine_says_why) {
  for (int i = 0; i < 2; i++)
    assert_contains(problem_of_text(pw_text("objects: [{shape: cube, material: {%s: "
                                            "studs}}]\npipeline: {shading.interpolation: %s}",
                                            i ? "bump" : "normal_map", i ? "gouraud" : "flat")
                                        .text)
                        .text,
                    "only Phong shading");
  assert_contains(
      problem_of_text("pipeline: {renderer: raytrace, texturing.interpolation: affine}").text,
      "A ray finds uv");
}

static const char AWKWARD[] =
    "image: {width: 20, height: 16}\ncamera: {eye: [1, 2, 4], near: 3.6}\n"
    "materials: {m: {%s, environment: {cube: sky, color: 0.3}, reflect: 0.3}}\nobjects:\n"
    "  - {material: m, mesh: {positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [2, 0, 0]], faces: [[0, "
    "1, 2], [0, 1, 3]], lines: [[2, 3]], points: [3]}}\n"
    "  - {material: m, mesh: {positions: [[-1, 1, 0]], points: [0]}}\n"
    "  - {material: m, shape: sphere, segments: 4, transform: [{scale: [1, 0, 1]}]}\n"
    "  - {material: m, shape: cone, segments: 3, transform: [{scale: [-1, 1, 1]}, {translate: [-1, "
    "0, 0]}]}\n";

TEST(awkward_geometry_gives_finite_colours) {
  static const char *const maps[] = {"texture: marble, bump: studs",
                                     "texture: checker, normal_map: bricks, mapping: spherical",
                                     "bump: {image: ripples, height: -1e6}, mapping: box"};
  static const char *const filters[] = {"summed-area", "ewa"};
  for (int i = 0; i < 12; i++) {
    Frame *frame = rendered(
        SETTINGS("renderer", i % 2 ? "raytrace" : "raster", "texturing.filter", filters[i / 6]),
        AWKWARD, maps[i % 3]);
    for (size_t k = 0; k < pw_pixel_count(frame->scene->size); k++)
      assert_true(pw_is_finite(colors_of(frame)->color[k]));
    frame_destroy(frame);
  }
}

TEST(a_dump_may_hold_primitives_that_the_scene_does_not) {
  ScratchPath scene =
      scratch_write("few.yaml", "image: {width: 4, height: 4}\ncamera: {eye: [0, 0, 3], near: 1, "
                                "far: 9}\nmaterials: {m: {texture: wood, "
                                "bump: studs, mapping: box, environment: {sphere: sky}}}");
  ScratchPath dump = scratch_write(
      "dump.json",
      "{\"version\": 1, \"stage\": \"modelview\", \"primitives\": [{\"id\": 70, \"material\": 1, "
      "\"vertices\": ["
      "{\"position\": [-9, -9, -3]}, {\"position\": [9, -9, -3]}, {\"position\": [0, 9, -3]}]}]}");
  assert_contains(
      program_output(WORDS("dump", scene.text, "--stage", "raytracing", "--from", dump.text)),
      "70");
  for (Stage stage = STAGE_PROJECTION; stage < STAGE_TEXTURING; stage++)
    dump = program_output_to(stage_names[stage], WORDS("dump", scene.text, "--stage",
                                                       stage_names[stage], "--from", dump.text));
  assert_contains(
      program_output(WORDS("dump", scene.text, "--stage", "texturing", "--from", dump.text)),
      "texel");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_bad_key_is_reported_with_its_line),
      cmocka_unit_test(a_cross_of_the_wrong_shape_gets_a_warning_and_a_stand_in),
      cmocka_unit_test(what_cannot_combine_says_why),
      cmocka_unit_test(awkward_geometry_gives_finite_colours),
      cmocka_unit_test(a_dump_may_hold_primitives_that_the_scene_does_not),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

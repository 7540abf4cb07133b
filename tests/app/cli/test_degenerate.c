// Scenes at the edge of making sense still give finite numbers, and steps that can be told.
#include "app/cli/worked_scene.h"
#include "base/text.h"
#include "load/npy.h"
#include "support/check.h"
#include "support/program.h"

#include <string.h>

#define EYE "camera: {eye: [0, 0, 3], near: 1, far: 5}\n"
#define MESH(positions)                                                                            \
  "objects: [{material: {texture: checker, reflect: 0.5}, mesh: {positions: [" positions           \
  "], faces: [[0, 1, 2, 3]], lines: [[0, 1]], points: [0]}}]"
#define SCALED(shape, scale)                                                                       \
  "objects: [{shape: " shape ", segments: 3, transform: [{scale: " scale "}]}]"

static const char *const scenes[] = {
    "",
    "objects: [{}, {children: [{}]}, {mesh: {}}]",
    MESH("[0, 0, 0], [0, 0, 0], [0, 0, 0], [0, 0, 0]"),
    MESH("[0, 0, 0], [1, 0, 0], [2, 0, 0], [3, 0, 0]"),
    EYE MESH("[-1, -1, 0], [1, 1, 0], [1, -1, 0], [-1, 1, 0]"),
    EYE MESH("[0, 0, 3], [1, 0, 0], [0, 1, 0], [-1, 0, 3]"),
    EYE MESH("[-1, -1, 2], [1, -1, 2], [1, 1, 2], [-1, 1, 2]"),
    EYE MESH("[-1e12, -1e12, 0], [1e12, -1e12, 0], [1e12, 1e12, 0], [-1e12, 1e12, 0]"),
    MESH("[0, 0, 0], [1e-30, 0, 0], [1e-30, 1e-30, 0], [0, 1e-30, 0]"),
    MESH("[0, 0, 0], [1e-42, 0, 0], [1e-42, 1e-42, 0], [0, 1e-42, 0]"),
    SCALED("sphere", "0"),
    SCALED("sphere", "[1, 1, 0]"),
    SCALED("sphere", "1e12"),
    SCALED("cone", "[-1, 1, 1]"),
    EYE "objects: [{transform: [{scale: 1e12}, {scale: 1e12}, {scale: 1e12}, {scale: 1e12}]}]",
    "camera: {eye: [0, 9, 0]}\n" SCALED("cube", "1"),
    "camera: {fov: 179.9}\n" SCALED("cube", "1"),
    "camera: {fov: 0.001}\n" SCALED("cube", "1"),
    "camera: {eye: [0, 0, 3], near: 1e-12, far: 1e12}\n" SCALED("cube", "1"),
    "camera: {eye: [0, 0, 3], projection: orthographic, near: -5, far: 0}\n" SCALED("cube", "4"),
    EYE "lights: [{position: [0, 0, 1]}]\n" SCALED("cube", "1"),
    EYE "objects: [{shape: cube, material: {reflect: 1, transmit: 1, shininess: 0, ior: 0.01},"
        " transform: [{scale: [4, 4, 1.5]}]}]",
    EYE "objects: [{material: {texture: checker}, mesh: {faces: [[0, 1, 2]],"
        " positions: [[-1, -1, 0], [1, -1, 0], [0, 1, 0]], uvs: [[0, 0], [1e12, 0], [0, -1e12]],"
        " normals: [[0, 0, 0], [0, 0, 1], [0, 0, -1]]}}]",
    EYE "objects: [{name: '{x} %s %n \\0', shape: cube}, {name: '', shape: plane}]",
};

static void assert_finite(const char *scene, const char *output) {
  if (strstr(output, "null"))
    fail_msg("a number is not finite, with this scene:\n%s", scene);
}

static void assert_renders(const char *scene, const char *path, const char *size) {
  static const char *const renderers[] = {"renderer=raster", "renderer=raytrace",
                                          "renderer=virtual-image"};
  ScratchPath out = scratch_path("degenerate.npy");
  for (size_t k = 0; k < COUNT_OF(renderers); k++) {
    program_output(WORDS("render", path, "-o", out.text, "--size", size, "--set", renderers[k]));
    Bytes bytes;
    NumberArray colors;
    Problem problem;
    assert_true(file_read(out.text, &bytes, &problem));
    assert_true(npy_decode(out.text, bytes, &colors, &problem));
    for (size_t i = 0; i < colors.count; i++)
      if (!isfinite(colors.values[i]))
        fail_msg("a colour is not finite, with %s and this scene:\n%s", renderers[k], scene);
    free(colors.values);
    free(bytes.data);
  }
}

TEST(an_image_may_be_one_pixel_or_one_row) {
  assert_renders("mirror", "mirror", "1x1");
  assert_renders("mirror", "mirror", "1x40");
}

TEST(degenerate_scenes_run_through_every_stage) {
  for (size_t i = 0; i < COUNT_OF(scenes); i++) {
    char *text =
        text_format("image: {width: 5, height: 3}\npipeline: {clipping.cull: none}\n%s", scenes[i]);
    ScratchPath path = scratch_write("degenerate.yaml", text);
    free(text);
    static const char *const stages[] = {"shading", "texturing", "raytracing"};
    for (size_t k = 0; k < COUNT_OF(stages); k++)
      assert_finite(scenes[i], program_output(WORDS("dump", path.text, "--stage", stages[k])));
    assert_renders(scenes[i], path.text, "5x3");
    json_t *history =
        program_json(WORDS("explain", path.text, "--pixel", "2,1", "--format", "json"));
    assert_json(history, "pixel", "[2, 1]");
    json_decref(history);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_image_may_be_one_pixel_or_one_row),
      cmocka_unit_test(degenerate_scenes_run_through_every_stage),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

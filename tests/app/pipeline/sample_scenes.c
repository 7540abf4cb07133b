#include "app/pipeline/sample_scenes.h"

#include "pipeline/walk.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/random.h"

#include <glob.h>
#include <stdio.h>

static void print_vec3(FILE *out, const char *before, PwVec3 v, const char *after) {
  fprintf(out, "%s[%g, %g, %g]%s", before, v.x, v.y, v.z, after);
}

static void print_placement(FILE *out, Random *random, float reach) {
  static const char *const materials[] = {"board", "glass", "mirror", "clay"};
  fprintf(out, "material: %s, ", materials[random_below(random, 4)]);
  print_vec3(out, "transform: [{scale: ", random_vec3(random, 0.5F, 1.3F), "}, ");
  print_vec3(out, "{rotate: {axis: ", random_vec3(random, 0.1F, 1), ", ");
  fprintf(out, "degrees: %d}}, ", random_below(random, 360));
  print_vec3(out, "{translate: ", random_vec3(random, -reach, reach), "}]");
}

static void print_scattered_mesh(FILE *out, Random *random) {
  enum { VERTICES = 12 };
  static const char *const lists[] = {"positions", "colors", "normals"};
  static const float ranges[][2] = {{-4, 4}, {0, 1}, {-1, 1}};
  fputs("  - mesh:\n", out);
  for (int list = 0; list < 2 + (int)(random->state & 1); list++) {
    fprintf(out, "      %s: [", lists[list]);
    for (int i = 0; i < VERTICES; i++)
      print_vec3(out, "", random_vec3(random, ranges[list][0], ranges[list][1]), ", ");
    fputs("]\n", out);
  }
  fputs("      lines: [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]]\n"
        "      faces: [[0, 1, 2], [3, 4, 5], [8, 7, 6]]\n"
        "      points: [0, 3, 6, 9, 10, 11]\n",
        out);
}

ScratchPath random_scene(uint64_t seed) {
  static const char *const shapes[] = {"cube", "cylinder", "cone", "torus", "plane"};
  Random random = {seed};
  ScratchPath path = scratch_path("random.yaml");
  FILE *out = fopen(path.text, "w");
  assert_non_null(out);
  fprintf(out,
          "image: {width: 14, height: 11, background: [0.1, 0.2, 0.3]}\n"
          "camera: {eye: [0, 0.5, 3], fov: 70, near: 1, far: 6, projection: %s}\n"
          "lights: [{position: [2, 3, 4]}, {direction: [1, -1, -0.2], color: 0.3}]\n"
          "materials:\n"
          "  board: {texture: {checker: {squares: 4}}, wrap: [mirror, clamp]}\n"
          "  glass: {reflect: 0.1, transmit: 0.8, specular: 0.5}\n"
          "  mirror: {reflect: 0.7, texture: checker}\n"
          "  clay: {diffuse: [0.7, 0.4, 0.2], specular: 0.4, shininess: 9}\n"
          "objects:\n",
          seed % 4 == 3 ? "orthographic" : "perspective");
  print_scattered_mesh(out, &random);
  fputs("  - {mesh: {positions: [[-2, -2, 0], [2, -2, 0], [2, 2, 0], [0, -1, 0], [-2, 2, 0]],\n"
        "            uvs: [[0, 0], [2, 0], [2, 2], [1, 0.5], [0, 2]],\n"
        "            faces: [[0, 1, 2, 3, 4]]}, ",
        out);
  print_placement(out, &random, 1);
  fputs("}\n  - {shape: sphere, segments: 5, ", out);
  print_placement(out, &random, 1);
  fprintf(out, ", children: [{children: [{shape: %s, segments: 4, ", shapes[seed % 5]);
  print_placement(out, &random, 2);
  fputs("}]}]}\n", out);
  assert_int_equal(fclose(out), 0);
  return path;
}

void index_every_stage(Frame *frame) {
  for (Stage stage = 0; stage < frame_stage_count(frame); stage++)
    assert_true(walk_index(frame, stage));
}

static void check_and_destroy(Frame *frame, void (*check)(const Frame *frame)) {
  index_every_stage(frame);
  check(frame);
  frame_destroy(frame);
}

// Some values refuse this scene, and some would change nothing in it. Those have examples.
static bool settings_suit(const char *path, const char *const *setting) {
  Frame *plain = frame_from_file(path, (PwSize){0}, NULL);
  Options options = plain->options;
  Problem problem;
  assert_true(options_set(&options, setting[0], setting[1], NOWHERE, &problem));
  bool suits = !options_conflict(&options, plain->scene).why &&
               option_matters(&options, option_find(setting[0]), plain->scene);
  frame_destroy(plain);
  return suits;
}

void for_each_sample_frame(void (*check)(const Frame *frame)) {
  glob_t examples;
  assert_int_equal(glob("lessons/examples/*.yaml", 0, NULL, &examples), 0);
  for (size_t i = 0; i < examples.gl_pathc; i++)
    check_and_destroy(frame_from_file(examples.gl_pathv[i], (PwSize){16, 12}, NULL), check);
  globfree(&examples);
  // Only by luck does a random scene make Newell's sort split or move a polygon, or a k-d tree
  // divide.
  static const char *const chosen[][4] = {{"cyclic-overlap", "rasterization.visibility", "newell"},
                                          {"piercing", "rasterization.visibility", "newell"},
                                          {"accelerators", "raytracing.accelerator", "kd-tree"}};
  for (size_t i = 0; i < COUNT_OF(chosen); i++)
    check_and_destroy(frame_from_file(chosen[i][0], (PwSize){16, 12}, &chosen[i][1]), check);

  uint64_t seed = 0;
  for (int i = 0; i < option_count(); i++) {
    const Option *option = option_at(i);

    // Every scene has the defaults. A number's other values take no new paths, so the examples try
    // those.
    for (const char *const *value = option->choices; value && *++value;) {
      ScratchPath scene = random_scene(seed++);
      const char *const *settings = (const char *const[]){option->key, *value, NULL};
      if (settings_suit(scene.text, settings))
        check_and_destroy(frame_from_file(scene.text, (PwSize){0}, settings), check);
    }
  }
}

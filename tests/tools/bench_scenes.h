// The benchmark's scenes, written as files in the scratch folder, and how it times things.
#ifndef TESTS_TOOLS_BENCH_SCENES_H
#define TESTS_TOOLS_BENCH_SCENES_H

#include "load/picture.h"
#include "support/check.h"
#include "support/frames.h"
#include "support/random.h"
#include "support/scratch.h"

#include <stdio.h>

enum { BENCH_THREADS = 2 };

// Tiles with grain, so that every mip level has something to show.
static inline void write_bench_texture(void) {
  enum { SIDE = 512 };
  Random random = {1};
  Picture picture = {{SIDE, SIDE}, NEW_ARRAY(uint8_t, 3 * SIDE * SIDE)};
  for (int i = 0; i < 3 * SIDE * SIDE; i++) {
    int tile = (i / 3 % SIDE / 32 + i / 3 / SIDE / 32) % 2;
    picture.rgb[i] = (uint8_t)(tile ? 200 - 40 * (i % 3) : 40 + 30 * (i % 3)) +
                     (uint8_t)random_between(&random, 0, 40);
  }
  Problem problem;
  assert_true(picture_write_png(scratch_path("tiles.png").text, &picture, &problem));
  free(picture.rgb);
}

static inline void write_torus(const char *name, int around, int across) {
  FILE *file = fopen(scratch_path(name).text, "w");
  assert_non_null(file);
  for (int i = 0; i <= around; i++)
    for (int k = 0; k <= across; k++) {
      double a = 2 * PW_PI * (i % around) / around;
      double b = 2 * PW_PI * (k % across) / across;
      fprintf(file, "v %.6f %.6f %.6f\nvn %.6f %.6f %.6f\nvt %.6f %.6f\n",
              (1 + 0.4 * cos(b)) * cos(a), 0.4 * sin(b), (1 + 0.4 * cos(b)) * sin(a),
              cos(b) * cos(a), sin(b), cos(b) * sin(a), 4.0 * i / around, 2.0 * k / across);
    }
  for (int i = 0; i < around * across; i++) {
    int p = 1 + i / across * (across + 1) + i % across;
    const int corners[6] = {p, p + 1, p + across + 2, p, p + across + 2, p + across + 1};
    for (int k = 0; k < 6; k++)
      fprintf(file, "%s %d/%d/%d%s", k % 3 == 0 ? "f" : "", corners[k], corners[k], corners[k],
              k % 3 == 2 ? "\n" : "");
  }
  assert_int_equal(fclose(file), 0);
}

typedef struct {
  const char *name;
  int around, across; // of a torus; 0 for the scene of layers
} BenchScene;

static const BenchScene bench_scenes[] = {
    {"10k", 100, 50}, {"100k", 400, 125}, {"1M", 1000, 500}, {"overdraw", 0, 0}};

// The layers fill the screen and come farthest first, so that each passes the depth test. The floor
// runs from behind the eye, and is cut by the near plane.
static inline ScratchPath write_bench_scene(BenchScene scene) {
  const char *common =
      "image: {width: 1280, height: 720, encoding: linear}\nambient: 0.15\nlights: [{type: point, "
      "position: [-3, 3, 4], color: 0.8}]\n"
      "materials: {tiles: {diffuse: 0.9, specular: 0.3, shininess: 30, texture: tiles.png}}\n";
  const char *layers =
      "camera: {eye: [0, 0, 4], fov: 45, near: 1, far: 20}\nobjects:\n- material: tiles\n  mesh:\n"
      "    positions: [[-9,-5,-6],[9,-5,-6],[9,5,-6],[-9,5,-6], "
      "[-9,-5,-5],[9,-5,-5],[9,5,-5],[-9,5,-5], [-9,-5,-4],[9,-5,-4],[9,5,-4],[-9,5,-4],\n"
      "      [-9,-5,-3],[9,-5,-3],[9,5,-3],[-9,5,-3], "
      "[-9,-0.3,9],[9,-0.3,9],[9,-0.3,-9],[-9,-0.3,-9]]\n"
      "    uvs: [[0,0],[5,0],[5,3],[0,3], [0,0],[5,0],[5,3],[0,3], [0,0],[5,0],[5,3],[0,3], "
      "[0,0],[5,0],[5,3],[0,3], [0,0],[9,0],[9,9],[0,9]]\n"
      "    faces: "
      "[[0,1,2],[0,2,3],[4,5,6],[4,6,7],[8,9,10],[8,10,11],[12,13,14],[12,14,15],[16,17,18],[16,18,"
      "19]]\n";
  PwText model = pw_text("%s.obj", scene.name);
  if (!file_exists(scratch_path("tiles.png").text))
    write_bench_texture();
  if (scene.around > 0)
    write_torus(model.text, scene.around, scene.across);
  PwText torus = pw_text("camera: {eye: [0, 2.38, 2.83], fov: 45, near: 1, far: 20}\nobjects: "
                         "[{model: %s, material: tiles}]\n",
                         model.text);
  char *text = text_format("%s%s", common, scene.around > 0 ? torus.text : layers);
  ScratchPath path = scratch_write(pw_text("%s.yaml", scene.name).text, text);
  free(text);
  return path;
}

typedef LIST_OF(double) Times;

static inline int shorter_first(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

// It empties the list.
static inline double take_median(Times *times) {
  double median = NAN;
  if (times->count > 0) {
    qsort(times->items, times->count, sizeof(double), shorter_first);
    median = times->items[times->count / 2];
  }
  free(times->items);
  *times = (Times){0};
  return median;
}

#define TIME(times, statement)                                                                     \
  do {                                                                                             \
    double start_ = clock_milliseconds();                                                          \
    statement;                                                                                     \
    LIST_ADD(times, clock_milliseconds() - start_);                                                \
  } while (0)

// What `render` times, or with `every_buffer`, what the window does.
static inline void draw_frame(Frame *frame, Stage stage, int threads, bool every_buffer) {
  static Crew crew;
  crew.threads = threads;
  frame->crew = &crew;
  frame->fast = true;
  frame->picture_only = !every_buffer;
  frame_reset(frame);
  assert_true(frame_run(frame, stage));
}

// One line: the two figures, their ratio, and whether that is within the target.
static inline void print_ratio(const char *scene, const char *what, double ours, double theirs,
                               double most) {
  printf("%-9s %-44s %8.1f / %8.1f = %5.2f  at most %-5.3g %s\n", scene, what, ours, theirs,
         ours / theirs, most, ours / theirs <= most ? "met" : "MISSED");
  fflush(stdout);
}

#endif

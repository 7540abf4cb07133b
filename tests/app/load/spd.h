// Eric Haines's Standard Procedural Databases, which are not kept here, and the numbers of rays
// that he published for them: at 513 by 513, to depth 5.
#ifndef TESTS_APP_LOAD_SPD_H
#define TESTS_APP_LOAD_SPD_H

#include "base/files.h"
#include "base/text.h"
#include "support/check.h"
#include "support/program.h"

enum { SPD_SIDE = 513, SPD_COUNTS = 4 };

static const char *const spd_count_names[SPD_COUNTS] = {"eye_hit", "reflect", "refract", "shadow"};

typedef struct {
  const char *name;
  int primitives;
  double rays[SPD_COUNTS];
} SpdScene;

static const SpdScene spd_scenes[] = {
    {"balls", 7382, {263169, 175095, 0, 954368}},
    {"gears", 9345, {245086, 304643, 207564, 2246955}},
    {"mount", 8196, {173125, 354769, 354769, 412922}},
    {"rings", 8401, {263169, 315236, 0, 1085002}},
    {"teapot", 9264, {161120, 225248, 0, 407656}},
    {"tetra", 4096, {49788, 0, 0, 46112}},
    {"tree", 8191, {169836, 0, 0, 1097419}},
};

static inline const char *spd_usual_folder(void) {
  return environment_or("PIXELWALK_SPD", "../shared/data/spd");
}

static inline void spd_skip_unless_in(const char *folder) {
  char *path = text_format("%s/balls.nff", folder);
  bool present = file_exists(path);
  free(path);
  if (!present) {
    print_message("Skipped: the SPD scenes are not in %s. Set PIXELWALK_SPD to their folder.\n",
                  folder);
    skip();
  }
}

typedef struct {
  double primitives, milliseconds;
  double rays[SPD_COUNTS];
} SpdResult;

static inline SpdResult spd_render(const char *folder, const SpdScene *scene, int side,
                                   const char *accelerator) {
  char *path = text_format("%s/%s.nff", folder, scene->name);
  json_t *stats =
      program_json(WORDS("render", path, "--size", pw_text("%dx%d", side, side).text, "--set",
                         pw_text("raytracing.accelerator=%s", accelerator).text, "--stats", "-o",
                         scratch_path("spd.png").text));
  SpdResult result = {.primitives = json_number_value(json_object_get(stats, "primitives")),
                      .milliseconds = json_number_value(json_object_get(stats, "build_ms")) +
                                      json_number_value(json_object_get(stats, "frame_ms"))};
  for (int i = 0; i < SPD_COUNTS; i++)
    result.rays[i] =
        json_number_value(json_object_get(json_object_get(stats, "rays"), spd_count_names[i]));
  json_decref(stats);
  free(path);
  return result;
}

#endif

#include "support/frames.h"

#include "support/check.h"
#include "support/scratch.h"

static Crew crew = {.threads = 2};

static Frame *try_file(const char *file, Overrides overrides, Problem *problem) {
  SceneSource source;
  if (!scene_source_read(file, &source, problem))
    return NULL;
  AssetCache cache = {0};
  Frame *frame = frame_create(&source, overrides, &cache, &crew, problem);
  cache_destroy(&cache);
  scene_source_destroy(&source);
  return frame;
}

Frame *frame_from_file(const char *file, PwSize size, const char *const *settings) {
  Setting list[MOST_OPTIONS];
  Overrides overrides = {.size = size, .settings = list};
  for (; settings && *settings; settings += 2)
    list[overrides.setting_count++] = (Setting){settings[0], settings[1], 0};
  Problem problem;
  Frame *frame = try_file(file, overrides, &problem);
  if (!frame)
    fail_msg("%s", problem.text);
  return frame;
}

Frame *frame_from_text(const char *yaml) {
  return frame_from_file(scratch_write("scene.yaml", yaml).text, (PwSize){0}, NULL);
}

Problem problem_of_text(const char *yaml) {
  Problem problem = {""};
  assert_null(try_file(scratch_write("scene.yaml", yaml).text, (Overrides){0}, &problem));
  return problem;
}

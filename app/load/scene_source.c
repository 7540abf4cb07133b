// Finding the FILE that a user means, and getting it as the text of a scene.
#include "load/model.h"
#include "load/nff.h"
#include "load/scene_edit.h"
#include "load/scene_file.h"

#include <string.h>

char *shipped_example(const char *name) {
  return shipped_file(pw_text("lessons/examples/%s.yaml", name).text);
}

static char *find_file(const char *file) {
  if (file && (file_exists(file) || strpbrk(file, "/.") || !*file))
    return text_copy(file);
  char *path = shipped_example(file ? file : "teapot");
  return path ? path : text_copy(file ? file : "lessons/examples/teapot.yaml");
}

static bool is_other_format(const char *path) {
  static const char *const extensions[] = {"fbx", "dae", "3ds",  "blend", "usd", "usdz", "mtl",
                                           "png", "jpg", "jpeg", "npy",   "md",  "zip"};
  for (size_t i = 0; i < COUNT_OF(extensions); i++)
    if (path_has_extension(path, extensions[i]))
      return true;
  return false;
}

bool scene_source_read(const char *file, SceneSource *source, Problem *problem) {
  *source = (SceneSource){.path = find_file(file)};
  if (is_model_file(source->path)) {
    char *name = yaml_quote(path_name(source->path));
    source->text =
        text_format("version: %d\nobjects:\n  - model: %s\n", SCENE_FORMAT_VERSION, name);
    source->bare_model = true;
    free(name);
  } else if (is_nff_file(source->path)) {
    source->text = nff_scene_text(source->path, problem);
  } else if (is_other_format(source->path)) {
    problem_write(
        problem, IN_FILE(source->path),
        "a .%s file cannot be opened. Give a YAML or NFF scene, or an OBJ, PLY, STL, OFF, glTF "
        "or GLB model.",
        path_extension(source->path));
  } else {
    source->text = file_read_text(source->path, problem);
  }
  if (source->text)
    return true;
  scene_source_destroy(source);
  return false;
}

SceneSource scene_source_copy(const SceneSource *source) {
  return (SceneSource){text_copy(source->path), text_copy(source->text), source->bare_model};
}

void scene_source_destroy(SceneSource *source) {
  free(source->path);
  free(source->text);
  *source = (SceneSource){0};
}

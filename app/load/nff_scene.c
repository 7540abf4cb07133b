// An NFF file's view, lights and background as the text of a scene, so that they can be edited
// and saved like any other's.
#include "load/nff.h"
#include "load/scene_edit.h"
#include "load/scene_file.h"

// Takes over both.
static char *join(char *text, char *more) {
  char *both = text_format("%s%s", text, more);
  free(text);
  free(more);
  return both;
}

// NFF's angle reaches to the centres of the outermost rows, and `fov` to their far edges.
static char *camera_text(const NffView *view) {
  int rows = view->resolution.height;
  double slope = tan(pw_radians(view->angle) / 2) * rows / pw_max_int(rows - 1, 1);
  char *text =
      text_format("camera:\n  eye: %s\n  target: %s\n  up: %s\n  fov: %s\n",
                  yaml_vec3(view->from).text, yaml_vec3(view->at).text, yaml_vec3(view->up).text,
                  text_of_float((float)(2 * atan(slope) / pw_radians(1))).text);
  return view->hither > 0
             ? join(text, text_format("  near: %s\n", text_of_float(view->hither).text))
             : text;
}

// The more lights there are, the dimmer each is, unless the file says.
static char *lights_text(const Nff *nff) {
  char *text = text_copy("lights:\n");
  PwVec3 usual = pw_grey(roundf(80 / sqrtf((float)nff->lights.count)) / 100);
  for (size_t i = 0; i < nff->lights.count; i++) {
    const NffLight *light = &nff->lights.items[i];
    text =
        join(text, text_format("  - {position: %s, color: %s}\n", yaml_vec3(light->position).text,
                               yaml_vec3(light->has_color ? light->color : usual).text));
  }
  return text;
}

static char *scene_text(const Nff *nff, const char *path) {
  const NffView *view = &nff->view;
  char *text = text_format("version: %d\nimage:\n  background: %s\n  encoding: linear\n",
                           SCENE_FORMAT_VERSION, yaml_vec3(nff->background).text);
  if (view->resolution.width > 0) {
    text = join(text, text_format("  width: %d\n  height: %d\n", view->resolution.width,
                                  view->resolution.height));
    text = join(text, camera_text(view));
  }
  if (nff->lights.count > 0)
    text = join(text, lights_text(nff));
  char *name = yaml_quote(path_name(path));
  text = join(
      text, text_format("ambient: 0.2\nobjects:\n  - model: %s\npipeline:\n  renderer: raytrace\n",
                        name));
  free(name);
  return text;
}

char *nff_scene_text(const char *path, Problem *problem) {
  Nff nff;
  char *text = nff_read(path, &nff, problem) ? scene_text(&nff, path) : NULL;
  nff_destroy(&nff);
  return text;
}

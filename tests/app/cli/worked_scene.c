#include "app/cli/worked_scene.h"

#include "base/text.h"
#include "support/check.h"
#include "support/scratch.h"

#include <string.h>

const char *worked_scene(void) {
  static ScratchPath path;
  path = scratch_write(
      "worked.yaml",
      "image: {width: 4, height: 2, background: [0, 0, 1]}\n"
      "camera: {eye: [0, 0, 5], projection: orthographic, height: 2, near: 1, far: 9}\n"
      "ambient: 0.2\n"
      "lights: [{direction: [0, -3, -4]}]\n"
      "materials: {paint: {diffuse: [0.5, 0.3, 0], specular: 0.25, shininess: 2}}\n"
      "objects:\n"
      "- mesh: {positions: [[-2, 0, 0], [1, 0, 0], [1, 1, 0], [-2, 1, 0]], faces: [[0, 1, 2, 3]]}\n"
      "- name: sail\n"
      "  material: paint\n"
      "  mesh: {positions: [[-2, 0.25, 2], [-1, 0.25, 2], [-1.5, 0.75, 2]],\n"
      "         uvs: [[0, 0], [1, 0], [0, 1]], faces: [[0, 1, 2]]}\n");
  return path.text;
}

json_t *json_at(const json_t *root, const char *path) {
  json_t *value = (json_t *)root; // as Jansson's own getters do
  for (const char *rest = path; *rest;) {
    int length = (int)strcspn(rest, "/");
    value = json_is_array(value) ? json_array_get(value, strtoul(rest, NULL, 10))
                                 : json_object_get(value, pw_text("%.*s", length, rest).text);
    rest += length + (rest[length] == '/');
  }
  if (!value)
    fail_msg("there is no %s", path);
  return value;
}

char *requote(const char *text) {
  char *copy = text_copy(text);
  for (char *quote = copy; (quote = strchr(quote, '\''));)
    *quote = '"';
  return copy;
}

static bool is_close(const json_t *actual, const json_t *expected) {
  if (json_is_number(actual) && json_is_number(expected))
    return fabs(json_number_value(actual) - json_number_value(expected)) <= 1e-5;
  if (json_is_array(actual) && json_is_array(expected)) {
    bool close = json_array_size(actual) == json_array_size(expected);
    for (size_t i = 0; close && i < json_array_size(actual); i++)
      close = is_close(json_array_get(actual, i), json_array_get(expected, i));
    return close;
  }
  if (!json_is_object(actual) || !json_is_object(expected))
    return json_equal(actual, expected);
  bool close = json_object_size(actual) == json_object_size(expected);
  const char *key = NULL;
  const json_t *value = NULL;
  json_object_foreach((json_t *)expected, key, value) {
    close = close && is_close(json_object_get(actual, key), value);
  }
  return close;
}

void assert_json(const json_t *root, const char *path, const char *expected) {
  char *text = requote(expected);
  json_t *wanted = json_loads(text, JSON_DECODE_ANY, NULL);
  assert_non_null(wanted);
  const json_t *actual = json_at(root, path);
  if (!is_close(actual, wanted))
    fail_msg("%s is %s, not %s", path, json_dumps(actual, JSON_ENCODE_ANY), text);
  json_decref(wanted);
  free(text);
}

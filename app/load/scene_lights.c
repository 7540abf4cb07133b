// A scene's lights, and what stands in when it gives none.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

typedef enum { WRITTEN_POINT, WRITTEN_DIRECTIONAL, WRITTEN_SPOT } WrittenType;

static PwFalloff read_falloff(Document *doc, const DocNode *light) {
  const DocNode *node =
      doc_mapping(FIELD(doc, light, "falloff"), KEYS("constant", "linear", "quadratic"));
  Range terms = {0, 1e6};
  PwFalloff falloff = {
      doc_number_in(FIELD(doc, node, "constant"), terms, 0),
      doc_number_in(FIELD(doc, node, "linear"), terms, 0),
      doc_number_in(FIELD(doc, node, "quadratic"), terms, 0),
      doc_number_in(FIELD(doc, light, "range"), (Range){1e-6, LARGEST_COORDINATE}, 0)};
  if (node && !pw_falloff_divides(falloff))
    doc_fail(doc, node, "this falloff divides by zero. Try {quadratic: 1} for a real light's.");
  return falloff;
}

static void refuse_keys(Document *doc, const DocNode *light, const char *type,
                        const char *const *keys, const char *advice) {
  for (; *keys; keys++)
    if (doc_get(doc, light, *keys))
      doc_fail(doc, doc_get(doc, light, *keys), "a %s light has no %s. %s", type, *keys, advice);
}

static void check_light_keys(Document *doc, const DocNode *light, WrittenType type) {
  if (type == WRITTEN_DIRECTIONAL)
    refuse_keys(doc, light, "directional", KEYS("radius"), "Give its spread, in degrees.");
  else
    refuse_keys(doc, light, type == WRITTEN_SPOT ? "spot" : "point", KEYS("spread"),
                "Give its radius.");
  if (type == WRITTEN_POINT) {
    refuse_keys(doc, light, "point", KEYS("direction"),
                "Give it a position, or make its type directional or spot.");
    refuse_keys(doc, light, "point", KEYS("angle", "exponent"), "Make its type spot.");
  } else if (type == WRITTEN_DIRECTIONAL) {
    refuse_keys(doc, light, "directional", KEYS("position"),
                "Give it a direction, or make its type point or spot.");
    refuse_keys(doc, light, "directional", KEYS("angle", "exponent", "falloff", "range"),
                "It is infinitely far away, so make its type spot or point.");
  }
}

static float read_radius(Document *doc, const DocNode *light, WrittenType type) {
  if (type == WRITTEN_DIRECTIONAL)
    return (float)tan(pw_radians(doc_number_in(FIELD(doc, light, "spread"), (Range){0, 80}, 0)));
  return doc_number_in(FIELD(doc, light, "radius"), (Range){0, LARGEST_COORDINATE}, 0);
}

static PwLight read_light(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "a light",
                     KEYS("type", "position", "direction", "color", "angle", "exponent", "falloff",
                          "range", "radius", "spread"));
  const DocNode *direction = doc_get(doc, node, "direction");
  WrittenType type = doc_choice(FIELD(doc, node, "type"), KEYS("point", "directional", "spot"),
                                direction ? WRITTEN_DIRECTIONAL : WRITTEN_POINT);
  check_light_keys(doc, node, type);
  PwLight light = {
      .type = type == WRITTEN_DIRECTIONAL ? PW_LIGHT_DIRECTIONAL : PW_LIGHT_POINT,
      .position = doc_vec3(FIELD(doc, node, "position"), (PwVec3){3, 4, 5}),
      .direction = doc_vec3(doc, direction, "direction", (PwVec3){0, -1, 0}),
      .color = doc_color(FIELD(doc, node, "color"), pw_grey(1)),
      .falloff = read_falloff(doc, node),
      .radius = read_radius(doc, node, type),
  };
  if (type == WRITTEN_SPOT) {
    light.spot = (PwSpot){doc_number_in(FIELD(doc, node, "angle"), (Range){0.1, 90}, 30),
                          doc_number_in(FIELD(doc, node, "exponent"), (Range){0, 1e6}, 0)};
    if (!direction && !pw_is_zero(light.position))
      light.direction = pw_negate(light.position);
  }
  if (pw_is_zero(light.direction))
    doc_fail(doc, direction, "this direction has no length. Try [0, -1, 0] for light from above.");
  return light;
}

// A key light over the viewer's left shoulder, and a weak one from the right.
static void add_default_lights(LoadedScene *loaded) {
  const PwCamera *camera = &loaded->scene.camera;
  PwMat4 world_from_eye = pw_transpose(pw_look_at(camera->eye, camera->target, camera->up, NULL));
  const PwVec3 directions[2] = {{0.45F, -0.55F, -0.7F}, {-0.8F, 0.1F, -0.5F}};
  for (int i = 0; i < 2; i++)
    LIST_ADD(loaded->lights,
             (PwLight){.type = PW_LIGHT_DIRECTIONAL,
                       .direction = pw_transform_direction(&world_from_eye, directions[i]),
                       .color = pw_grey(i == 0 ? 0.85F : 0.2F)});
}

void read_lights(SceneReader *reader, const DocNode *list) {
  Document *doc = reader->doc;
  LoadedScene *loaded = reader->loaded;
  if (!list)
    add_default_lights(loaded);
  list = doc_list(doc, list, "lights");
  if (doc_count(list) > MOST_LIGHTS)
    doc_fail(doc, list, "there are %d lights. Use at most %d.", doc_count(list), MOST_LIGHTS);
  for (int i = 0; !doc->failed && i < doc_count(list); i++)
    LIST_ADD(loaded->lights, read_light(doc, doc_item(doc, list, i)));
  loaded->scene.lights = loaded->lights.items;
  loaded->scene.light_count = (int)loaded->lights.count;
}

// A scene's lights, and what stands in when it gives none.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

static PwLight read_light(Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "a light", KEYS("type", "position", "direction", "color"));
  const DocNode *position = doc_get(doc, node, "position");
  const DocNode *direction = doc_get(doc, node, "direction");
  PwLight light = {
      .type = doc_choice(FIELD(doc, node, "type"), KEYS("point", "directional"),
                         direction ? PW_LIGHT_DIRECTIONAL : PW_LIGHT_POINT),
      .position = doc_vec3(doc, position, "position", (PwVec3){3, 4, 5}),
      .direction = doc_vec3(doc, direction, "direction", (PwVec3){0, -1, 0}),
      .color = doc_color(FIELD(doc, node, "color"), pw_grey(1)),
  };
  if (light.type == PW_LIGHT_POINT && direction)
    doc_fail(doc, direction,
             "a point light has no direction. Give it a position, or make its type directional.");
  if (light.type == PW_LIGHT_DIRECTIONAL && position)
    doc_fail(doc, position,
             "a directional light has no position. Give it a direction, or make its type point.");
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

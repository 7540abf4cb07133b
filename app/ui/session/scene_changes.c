#include "ui/session/scene_changes.h"

#include "load/document.h"
#include "load/scene_edit.h"

static const char *keep(ChangeSet *set, char *text) {
  LIST_ADD(set->strings, text);
  return text;
}

void changes_add(ChangeSet *set, const char *base, const char *key, const char *value) {
  const char *path = keep(set, text_format("%s%s%s", base, *base && *key ? "/" : "", key));
  LIST_ADD(set->changes, (Change){path, keep(set, text_copy(value))});
}

void changes_apply(ChangeSet *set, Session *session, unsigned gesture) {
  if (set->changes.count > 0)
    session_edit(session, set->changes.items, set->changes.count, gesture);
  free(set->changes.items);
  text_list_destroy(&set->strings);
  *set = (ChangeSet){0};
}

static bool text_has(const Session *session, const char *path) {
  Document doc;
  Problem problem;
  if (!doc_parse(&doc, "", session->edits.source.text, &problem))
    return false;
  bool found = doc_at_path(&doc, path, false) != NULL;
  doc_destroy(&doc);
  return found;
}

void changes_pin_camera(ChangeSet *set, const Session *session) {
  if (text_has(session, "camera/eye"))
    return;
  changes_add(set, "camera", "eye", yaml_vec3(session->frame->scene->camera.eye).text);
  changes_add(set, "camera", "target", yaml_vec3(session->frame->scene->camera.target).text);
}

// The default lights are all directional.
void changes_pin_lights(ChangeSet *set, const Session *session) {
  const PwScene *scene = session->frame->scene;
  if (text_has(session, "lights"))
    return;
  for (int i = 0; i < scene->light_count; i++) {
    PwText base = pw_text("lights/%d", i);
    changes_add(set, base.text, "direction", yaml_vec3(scene->lights[i].direction).text);
    changes_add(set, base.text, "color", yaml_vec3(scene->lights[i].color).text);
  }
}

const char *changes_own_material(ChangeSet *set, const Session *session, int node) {
  const LoadedScene *loaded = session->frame->loaded;
  int number = loaded->scene.nodes[node].material;
  if (loaded->material_paths.items[number])
    return loaded->material_paths.items[number];
  const PwMaterial *material = &loaded->scene.materials[number];
  const char *path = keep(set, text_format("%s/material", loaded->origins.items[node].path));
  if (!text_has(session, path)) {
    changes_add(set, path, "diffuse", yaml_vec3(material->diffuse).text);
    changes_add(set, path, "specular", yaml_vec3(material->specular).text);
    changes_add(set, path, "shininess", text_of_float(material->shininess).text);
  }
  return path;
}

TextList changes_find_vertex(ChangeSet *set, const Session *session, int node,
                             PwVec3 position_object) {
  const NodeOrigin *origin = &session->frame->loaded->origins.items[node];
  const char *list_path =
      keep(set, text_format("%s/%s", origin->path, origin->from_model ? "move" : "mesh/positions"));
  TextList paths = {0};
  Document doc;
  Problem problem;
  if (!doc_parse(&doc, "", session->edits.source.text, &problem))
    return paths;
  const DocNode *list = doc_at_path(&doc, list_path, false);
  for (int i = 0; i < doc_count(list); i++) {
    const DocNode *item = doc_item(&doc, list, i);
    PwVec3 position =
        doc_vec3(&doc, origin->from_model ? doc_get(&doc, item, "to") : item, "", pw_grey(NAN));
    if (pw_is_zero(pw_sub(position, position_object)))
      LIST_ADD(paths, text_format("%s/%d%s", list_path, i, origin->from_model ? "/to" : ""));
  }
  if (origin->from_model && paths.count == 0) {
    changes_add(set, list_path, pw_text("%d/from", doc_count(list)).text,
                yaml_vec3(position_object).text);
    LIST_ADD(paths, text_format("%s/%d/to", list_path, doc_count(list)));
  }
  doc_destroy(&doc);
  return paths;
}

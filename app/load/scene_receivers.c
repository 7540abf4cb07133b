// The objects that a scene names for planar shadows to fall on.
#include "load/scene_reader.h"
#include "shading/shadows.h"

#include <string.h>

static void fail_for_name(SceneReader *reader, const DocNode *item, const char *name) {
  const PwScene *scene = &reader->loaded->scene;
  const char **names = NEW_ARRAY(const char *, (size_t)scene->node_count + 1);
  for (int i = 0; i < scene->node_count; i++)
    names[i] = scene->nodes[i].name;
  doc_fail(reader->doc, item, "there is no object '%s'. %s", name,
           names[0] ? advise_choice(name, names).text : "Add it under 'objects:'.");
  free(names);
}

// An object stands for its model's parts and its children too, which follow it.
static void name_receiver(SceneReader *reader, const DocNode *item, bool *receives) {
  const PwScene *scene = &reader->loaded->scene;
  const char *name = doc_text(reader->doc, item, "a receiver", "");
  bool found = false;
  for (int i = 0, depth = PW_MAX_NODE_DEPTH; i < scene->node_count; i++) {
    const PwNode *node = &scene->nodes[i];
    if (node->depth <= depth)
      depth = strcmp(node->name, name) == 0 ? node->depth : PW_MAX_NODE_DEPTH;
    if (depth == PW_MAX_NODE_DEPTH)
      continue;
    found = receives[i] = true;
    if (node->mesh && node->mesh->face_count > PW_MOST_RECEIVERS && !pw_mesh_is_flat(node->mesh))
      doc_fail(reader->doc, item,
               "'%s' is not flat and has more than %d faces, too many to project shadows onto. "
               "Name a flat object, or use shading.shadows=map.",
               name, PW_MOST_RECEIVERS);
  }
  if (!found)
    fail_for_name(reader, item, name);
}

void read_receivers(SceneReader *reader, const DocNode *list) {
  Document *doc = reader->doc;
  list = doc_list(doc, list, "receivers");
  if (!list || doc->failed)
    return;
  bool *receives = NEW_ARRAY(bool, (size_t)reader->loaded->scene.node_count);
  reader->loaded->scene.receives = reader->loaded->receives = receives;
  for (int i = 0; !doc->failed && i < doc_count(list); i++)
    name_receiver(reader, doc_item(doc, list, i), receives);
}

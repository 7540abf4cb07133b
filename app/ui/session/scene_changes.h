// What to write in the scene's text to change one thing that the window shows.
#ifndef APP_UI_SESSION_SCENE_CHANGES_H
#define APP_UI_SESSION_SCENE_CHANGES_H

#include "ui/session/session.h"

// Several changes that make one edit. Zeroed, it is empty.
typedef struct {
  LIST_OF(Change) changes;
  TextList strings;
} ChangeSet;

// Sets `key` under `base`, which may be "".
void changes_add(ChangeSet *set, const char *base, const char *key, const char *value);
// Makes the edit and empties the set.
void changes_apply(ChangeSet *set, Session *session, unsigned gesture);

// A default camera follows the objects and default lights follow the camera. These write them
// down as they are, so that an edit moves only what it is meant to.
void changes_pin_camera(ChangeSet *set, const Session *session);
void changes_pin_lights(ChangeSet *set, const Session *session);

// Returns the path of the node's material, first writing one out if the scene does not define it.
// For a model, that takes the place of all its own materials.
const char *changes_own_material(ChangeSet *set, const Session *session, int node);

// Finds every place in the text that holds this vertex's position. For a model that may be a new
// entry under `move:`, which goes into the set. The caller destroys the list.
TextList changes_find_vertex(ChangeSet *set, const Session *session, int node,
                             PwVec3 position_object);

#endif

// Changes one value in the text of a scene and leaves the rest alone, comments and all.
#ifndef APP_LOAD_SCENE_EDIT_H
#define APP_LOAD_SCENE_EDIT_H

#include "common/wording.h"

// Returns new text in which the node at `path` (see document.h) is `value`, a piece of one-line
// YAML. Missing keys on the way are added, and the position one past a list's end appends.
// A plain value on the way is replaced, and an alias on the way leads to its anchor, which is what
// changes. JSON stays JSON. NULL if the text or the result is not YAML, or the path cannot be made.
char *yaml_set(const char *text, const char *path, const char *value);

// A double-quoted YAML string, for the caller to free.
char *yaml_quote(const char *text);

// "[1, 0.5, 0]", which reads back exactly.
PwText yaml_vec3(PwVec3 v);

#endif

// Parts of a document as one-line YAML, which is what yaml_set takes.
#ifndef APP_LOAD_YAML_FLOW_H
#define APP_LOAD_YAML_FLOW_H

#include "base/text.h"
#include "load/document.h"

// For the caller to free. The document fails if aliases make the node endless.
char *yaml_flow(Document *doc, const DocNode *node);

// What yaml_set must do to one text to make it mean the same as another: a path, then its value,
// and so on in pairs. Empty if either is not YAML.
TextList yaml_differences(const char *before, const char *after);

#endif

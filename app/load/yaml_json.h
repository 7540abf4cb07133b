// A scene may be written as JSON, and other programs may read it, so an edit has to keep it JSON.
#ifndef APP_LOAD_YAML_JSON_H
#define APP_LOAD_YAML_JSON_H

#include <stdbool.h>

bool is_json(const char *text);

// A piece of YAML as one line of JSON, for the caller to free. NULL if it is not YAML.
char *yaml_to_json(const char *yaml);

#endif

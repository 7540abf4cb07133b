// JSON, with its faults placed on their lines.
#ifndef APP_LOAD_JSON_TEXT_H
#define APP_LOAD_JSON_TEXT_H

#include "base/problem.h"

#include <jansson.h>

// `flags` are Jansson's. NULL on failure.
json_t *json_text_parse(const char *path, const char *text, size_t flags, Problem *problem);

// The line of the value at a path such as "meshes/2/primitives", or of the nearest that exists.
int json_text_line(const char *text, const char *path);

#endif

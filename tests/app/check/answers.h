// Answers to the example exercise, flip-polygon, and to the shipped ones.
#ifndef TESTS_APP_CHECK_ANSWERS_H
#define TESTS_APP_CHECK_ANSWERS_H

#include "app/cli/worked_scene.h"
#include "support/program.h"

#define FLIP "docs/examples/flip-polygon"

// A right answer but for `extra`, which is line 3, inside the function. `top` is line 1.
ScratchPath flip_answer(const char *name, const char *top, const char *extra);

// A shipped exercise's model answer, with the mistake of this id unless that is NULL.
ScratchPath shipped_answer(const char *name, const char *id, const char *mistake_id);

// The JSON of a command that must exit with `status`. The caller releases it.
json_t *json_with_status(int status, const char *const *words);

// At a path as for json_at, which must lead to that type.
const char *text_at(json_t *value, const char *path);
double number_at(json_t *value, const char *path);

#endif

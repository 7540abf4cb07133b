// What went wrong, in one message: where, why, and what to do about it.
#ifndef APP_BASE_PROBLEM_H
#define APP_BASE_PROBLEM_H

#include "common/wording.h"

#include <stdarg.h>

typedef struct {
  char text[1024];
} Problem;

// Where in the user's input. `file` may be NULL, and `line` 0 when there is none.
typedef struct {
  const char *file;
  int line;
} Place;

void problem_write(Problem *problem, Place place, const char *format, ...) PW_PRINTF(3);
void problem_write_list(Problem *problem, Place place, const char *format, va_list arguments);

// Fills in the problem and is false, so that a caller can return it.
#define FAIL(problem, ...) (problem_write(problem, __VA_ARGS__), false)

#define NOWHERE ((Place){NULL, 0})
#define IN_FILE(path) ((Place){path, 0})

typedef struct {
  char text[640];
} Advice;

// The choice that `given` is probably a slip for, or NULL. `choices` ends with NULL.
const char *likely_choice(const char *given, const char *const *choices);
// "Did you mean 'x'? The choices are x, y and z."
Advice advise_choice(const char *given, const char *const *choices);

// The position of `name` among `choices`, or -1.
int find_choice(const char *name, const char *const *choices);

#endif

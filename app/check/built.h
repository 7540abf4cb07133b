// The shipped exercises' model answers and mistakes, compiled into the program. build/generate.c
// writes them from the stages' own code.
#ifndef APP_CHECK_BUILT_H
#define APP_CHECK_BUILT_H

#include <stddef.h>

struct PwCall;
typedef void CallFunction(struct PwCall *call);

typedef struct {
  const char *mistake; // NULL for the model answer, which comes first
  CallFunction *call;
} BuiltVariant;

typedef struct {
  const char *id;
  const char *solution; // blanked in a handout
  CallFunction *invent;
  const BuiltVariant *variants;
  size_t variant_count;
} BuiltExercise;

// Ends with NULL.
extern const BuiltExercise *const built_exercises[];

#endif

// An exercise, as its folder describes it. docs/instructors.md gives the format.
#ifndef APP_CHECK_EXERCISE_H
#define APP_CHECK_EXERCISE_H

#include "base/files.h"
#include "check/fields.h"
#include "pipeline/stage.h"

enum { EXERCISE_FORMAT_VERSION = 1 };

typedef struct {
  const char *name;
  bool tie; // the task leaves the answer open here, so either side of it will do
} NamedCase;

typedef struct {
  const char *old, *replacement;
} Edit;

typedef struct {
  const char *id, *title;
  const char *diagnosis; // for the student; it gives no code away
  LIST_OF(Edit) edits;   // what makes it from the model answer; none in a handout
  int line;
} Mistake;

// Definitions to take from a stage's file.
typedef struct {
  const char *file;
  LIST_OF(const char *) names;
} Excerpt;

typedef struct {
  const char *id, *folder; // the folder's name, and its path with a slash at the end
  const char *given_as;    // the path that the user named it by, or NULL
  const char *title, *function;
  Stage stage;
  int level;         // 1 is easy and 3 hard
  const char *scene; // a path, or NULL
  double tolerance;
  bool exact; // nothing is rounded, so no difference is put down to a near tie
  Fields inputs, outputs;
  LIST_OF(NamedCase) cases;
  Rows case_inputs;
  LIST_OF(Excerpt) excerpts; // none if the folder has its own solution.c
  LIST_OF(Mistake) mistakes;
  TextList strings;
} Exercise;

// NULL on failure.
Exercise *exercise_load(const char *folder, Problem *problem);
void exercise_destroy(Exercise *exercise);

// The text of one of its files, or NULL.
char *exercise_read(const Exercise *exercise, const char *name, Problem *problem);
PwText exercise_header_name(const Exercise *exercise);

// The model answer with the mistake made in it, or NULL.
char *mistake_source(const Exercise *exercise, const Mistake *mistake, const char *solution,
                     Problem *problem);

#endif

// What is remembered between runs: the place in the course, and the exercises passed. It is kept
// in $XDG_STATE_HOME/pixelwalk/progress.json; docs/lessons.md has the format.
#ifndef APP_LESSON_PROGRESS_H
#define APP_LESSON_PROGRESS_H

#include "base/problem.h"

#include <jansson.h>

enum { PROGRESS_FORMAT_VERSION = 1 };

// Zeroed, it is of someone who has done nothing yet.
typedef struct {
  json_t *root;
} Record;

// A missing file is an empty record. A damaged or newer one is a problem, and is never written to.
bool record_load(Record *record, Problem *problem);
void record_destroy(Record *record);

// The id of the lesson last opened, or NULL.
const char *record_last_lesson(const Record *record);
// The page last shown, from 1; or 0 if the lesson is not under way.
int record_page(const Record *record, const char *lesson);
bool record_has_finished(const Record *record, const char *lesson);
bool record_has_passed(const Record *record, const char *exercise);

// Each reads the file afresh, since another copy of the program may have added to it.
bool record_place(const char *lesson, int page, bool finished, Problem *problem);
bool record_pass(const char *exercise, Problem *problem);

#endif

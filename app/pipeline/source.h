// The stage code that a step came from, as a student should see it: without its reporting lines.
#ifndef APP_PIPELINE_SOURCE_H
#define APP_PIPELINE_SOURCE_H

#include "base/memory.h"

typedef struct {
  const char *text; // not ended by a zero byte
  int length;
  int number; // in the file, from 1
  bool lit;   // part of the statement that the step reports on
} SourceLine;

typedef LIST_OF(SourceLine) SourceListing;

// `file` and `line` are a step's, and `statements` its explanation's. The listing is empty if the
// file is not a stage's. free(listing.items) disposes of it.
SourceListing source_listing(const char *file, int line, const char *statements);

// False in a student handout, and for a file that is no stage's.
bool source_is_shown(const char *file);

// The first lit line.
int source_statement_line(const char *file, int line, const char *statements);

#endif

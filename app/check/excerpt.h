// Takes definitions out of stage code, as a student should have them: without steps or listeners.
#ifndef APP_CHECK_EXCERPT_H
#define APP_CHECK_EXCERPT_H

#include "base/text.h"

// One top-level definition with its comments. Definitions are parted by blank lines.
typedef struct {
  char *text;
  PwText name; // empty for comments and directives
  bool is_function;
} Definition;

typedef LIST_OF(Definition) Definitions;

Definitions split_definitions(const char *source);
void definitions_destroy(Definitions *definitions);

// The rest return text for the caller to free.

char *without_reporting(const char *source);

// Replaces the one place where `old` occurs, however the spaces in it fall. NULL unless there is
// exactly one.
char *replace_once(const char *text, const char *old, const char *replacement);

#endif

// Strings on the heap. Whoever gets one frees it.
#ifndef APP_BASE_TEXT_H
#define APP_BASE_TEXT_H

#include "base/memory.h"
#include "common/wording.h"

char *text_copy(const char *text);
char *text_format(const char *format, ...) PW_PRINTF(1);

// Bytes from a file as UTF-8. A byte-order mark is obeyed and dropped; without
// one, what is not UTF-8 or UTF-16 is taken as Windows-1252. NULL if they are not text.
char *text_decode(const char *bytes, size_t size);

// Drops the blanks at the end of each line, and makes every line break a line feed.
void text_tidy_lines(char *text);

// Any bytes as UTF-8 that is safe in a terminal, JSON or XML. What is not becomes '?'.
char *text_printable(const char *bytes, size_t size);

// Where the next line starts, or else the end of the text.
const char *text_next_line(const char *line);

// One word of a shell command, quoted if it needs to be.
char *text_for_shell(const char *text);

// An environment variable, unless it is unset or empty. Not for the caller to free.
const char *environment_or(const char *name, const char *fallback);

// The shortest decimal that reads back as exactly this float.
PwText text_of_float(float value);

// These accept only a whole string, and only finite numbers.
bool text_to_number(const char *text, double *number);
bool text_to_integer(const char *text, long long *integer);

typedef LIST_OF(char *) TextList;

// Takes over `text`, and drops it if the list has its like already.
void text_list_add(TextList *list, char *text);
void text_list_destroy(TextList *list);

#endif

// What word processors, web pages and other countries' habits put in place of plain characters.
#ifndef APP_BASE_LOOKALIKES_H
#define APP_BASE_LOOKALIKES_H

#include <stdbool.h>
#include <stddef.h>

// Each is NULL, or the rest of a sentence that starts "this has ", with what to do about it.
// The first is for the character that the text starts with, and the second for any on its line.
const char *lookalike_at(const char *text);
const char *lookalike_on_line(const char *text);

// The start of a line, counted from 1.
const char *line_numbered(const char *text, int line);

// Whether the text starts and ends with curly quotes.
bool is_curly_quoted(const char *text);

// Whether the whole text is a number like 0,5.
bool read_decimal_comma(const char *text, double *number);

#endif

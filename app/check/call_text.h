// One call in words: its inputs, the right outputs, the student's, and where they first differ.
#ifndef APP_CHECK_CALL_TEXT_H
#define APP_CHECK_CALL_TEXT_H

#include "check/verdict.h"

#include <stdio.h>

// How much of a case a student may see.
typedef enum { REVEAL_ALL, REVEAL_INPUTS, REVEAL_NONE } Reveal;

extern const char *const reveal_names[];

// A FILE that writes to memory.
typedef struct {
  FILE *file;
  char *text;
  size_t size;
} Page;

FILE *page_begin(Page *page);
// The text, for the caller to free.
char *page_end(Page *page);

// Lines of "name = value", each after `indent` spaces.
void write_fields(FILE *out, const Fields *fields, Row row, int indent);

// The call's first difference; it has none if it is right or did not finish.
Mismatch call_mismatch(const Verdict *verdict, size_t index, size_t call);
// "t is 7, but should be 3." and the error.
void write_mismatch(FILE *out, const Mismatch *mismatch, Reveal reveal);
// "It crashed at line 3: ..."
void write_fault(FILE *out, const Run *run);
void write_shown(FILE *out, const Run *run, size_t call, int indent);

enum { WIDEST_GRID = 64 };

// Pixels as characters: '#' right, '-' missing, '+' extra, '2' repeated and '.' rightly empty.
typedef struct {
  PwRect box;
  char cells[WIDEST_GRID][WIDEST_GRID]; // by row, from the box's corner
} CoverageGrid;

// False unless the outputs are a set of pixels that is small enough.
bool coverage_grid(CoverageGrid *grid, const Fields *outputs, Row expected, Row actual);

// All of the above, for one call of one case.
void write_call(FILE *out, const Verdict *verdict, size_t index, size_t call, Reveal reveal);

#endif

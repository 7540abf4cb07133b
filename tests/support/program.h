// Runs the program under test as a real process.
#ifndef TESTS_SUPPORT_PROGRAM_H
#define TESTS_SUPPORT_PROGRAM_H

#include "support/scratch.h"

#include <jansson.h>

typedef struct {
  int status;      // the exit status, or 128 plus the signal that ended it
  char *out, *err; // standard output and standard error
} Outcome;

// The words after the program's name.
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

// Runs the program that PIXELWALK names, with nothing on standard input. `words` ends with NULL.
// The texts last until the test program ends.
Outcome program_run(const char *const *words);

// The same for a script, which finds the arguments as $1 and on, and the program as $PIXELWALK.
Outcome shell_run(const char *script, const char *const *arguments);

// The rest fail the test unless the program succeeds.
const char *program_output(const char *const *words);
// Writes the output to a scratch file.
ScratchPath program_output_to(const char *name, const char *const *words);
// The output, which must be one JSON value. The caller releases it.
json_t *program_json(const char *const *words);
// The output as an array, with each line's JSON value as an entry. The caller releases it.
json_t *program_json_lines(const char *const *words);

// Fails the test unless the program exits with 2 and prints only one line, on standard error.
// Returns that line.
const char *program_refusal(const char *const *words);

#endif

// Compares two sets of numbers and keeps the first difference and the largest.
#ifndef APP_CLI_COMPARISON_H
#define APP_CLI_COMPARISON_H

#include "load/npy.h"

#include <jansson.h>

typedef struct {
  char where[256], what[320];
  double error; // 0 if it is not a matter of size
} Difference;

typedef struct {
  double tolerance;
  size_t compared, differing;
  size_t ignored; // fields that only ACTUAL has
  double worst;   // the largest error, within tolerance or not
  Difference first, largest;
} Comparison;

// Counts the pair, and returns whether it is within the tolerance, absolute plus relative.
bool comparison_accepts(Comparison *comparison, double expected, double actual, bool exact);
void comparison_add_numbers(Comparison *comparison, const char *where, double expected,
                            double actual);
void comparison_add(Comparison *comparison, const char *where, const char *what);

// `scale` is what stands for 1: 255 for pictures.
void compare_arrays(Comparison *comparison, const NumberArray *expected, const NumberArray *actual,
                    double scale);
void compare_dumps(Comparison *comparison, const json_t *expected, const json_t *actual);

#endif

// One of a step's values, taken out by name, and the tests that a lesson can put to it.
#ifndef APP_LESSON_READING_H
#define APP_LESSON_READING_H

#include "base/problem.h"
#include "common/step.h"

enum { MOST_READ_NUMBERS = 4 };

typedef struct {
  PwText text; // as the window would write it
  int count;   // of numbers; 0 for words
  double numbers[MOST_READ_NUMBERS];
  bool whole;
} Reading;

// `name` is a value's, or pixel, primitive or corner, and may go on to an entry, as in weights.1,
// position.z or matrix.0.3. A list reads as its length. False if the step has no such thing.
bool step_read(const PwStep *step, const char *name, Reading *reading);
// What it does have, as advice.
Advice advise_value(const PwStep *step, const char *name);

Reading reading_of_integer(int64_t integer);

// A test is yes or no, a word, one or more numbers, a range such as "0.2 to 0.4", or a comparison
// such as "below 0" or "above 1". Any may follow "not".
bool reading_passes(const Reading *reading, const char *test);

// Whether it has as many numbers as the answer.
bool guess_has_form(const Reading *answer, const char *guess);
// Whether every number of the guess is near enough. With a negative `within` that is 2% or 0.01,
// whichever is more, and for whole numbers nothing.
bool guess_is_right(const Reading *answer, const char *typed, double within);

#endif

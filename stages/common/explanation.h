// A step put into words, a formula and marks. Each stage's explain_*.c files
// fill this in; the window and the terminal show it.
#ifndef PW_COMMON_EXPLANATION_H
#define PW_COMMON_EXPLANATION_H

#include "common/marks.h"
#include "common/step.h"
#include "common/wording.h"

enum { PW_MAX_FORMULA_LINES = 16 };

typedef struct {
  char text[200];  // for a matrix, its caption
  PwRole role;     // ties the line to a mark; PW_ROLE_GUIDE for none
  int matrix_size; // 3 or 4, or 0 for a line of text
  PwMat4 matrix;
  bool has_color;
  PwVec3 color;
} PwFormulaLine;

// A zeroed explanation is ready for use, again and again until destroyed.
struct PwExplanation {
  char title[160];
  char sentence[400];
  PwFormulaLine lines[PW_MAX_FORMULA_LINES];
  int line_count;
  PwMarks marks;
  // The source to light, if not the statement before the step: pieces of the
  // nearest lines, parted by
  // "|". A piece that ends in "..." lights everything from there to the step.
  const char *statements;
  bool begins_section; // see PwLife
  bool after_divide;   // best seen with the view volume made into a cube
  const PwStep *step;  // only while it is being explained
};

void pw_explain(const PwStep *step, PwExplanation *out);
void pw_explanation_destroy(PwExplanation *explanation);

// These take a printf format in which, afterwards, {name} becomes the step's
// value of that name, {name.2} its third entry, {name:c} it as a colour, and
// {pixel}, {primitive} and {corner} the step's subject. Pass users' own words
// only as {name}.
void pw_title(PwExplanation *out, const char *format, ...) PW_PRINTF(2);
void pw_say(PwExplanation *out, const char *format, ...) PW_PRINTF(2);
PwFormulaLine *pw_formula(PwExplanation *out, const char *format, ...)
    PW_PRINTF(2);

// A formula line with a swatch of the named value's colour.
void pw_color_formula(PwExplanation *out, const char *name, const char *text);
// A line for each point of a list: A = (...), B = (...).
void pw_corner_formulas(PwExplanation *out, const PwValue *points);
void pw_matrix_formula(PwExplanation *out, const char *caption, PwMat4 matrix,
                       int size);

static inline PwPen pw_pen(PwExplanation *out, PwSpace space, PwLife life) {
  return (PwPen){&out->marks, space, life, 0};
}

static inline PwRole pw_verdict(bool accepted) {
  return accepted ? PW_ROLE_ACCEPTED : PW_ROLE_REJECTED;
}

static inline const char *pw_plural(int count) {
  return count == 1 ? "" : "s";
}

// Marks the point, line or polygon through a list of points.
void pw_mark_outline(PwPen pen, PwRole role, const PwValue *points);
// Marks each of them with its letter.
void pw_mark_corners(PwPen pen, PwRole role, const PwValue *points);

#endif

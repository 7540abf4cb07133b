// A class's results, and the tables made from them.
#ifndef APP_CHECK_GRADEBOOK_H
#define APP_CHECK_GRADEBOOK_H

#include "check/assignment.h"

typedef struct {
  Status status;
  double score;
  const Mistake *mistake;
} Grade;

typedef struct {
  const Assignment *assignment;
  TextList students;
  Grade *grades; // by student, and then by exercise
} Gradebook;

static inline Grade *grades_of(const Gradebook *book, size_t student) {
  return book->grades + student * book->assignment->exercises.count;
}

// A row for each student. A score that could not be worked out is blank, and so is its total.
void write_grades_csv(FILE *out, const Gradebook *book);
// The mistakes that were named, commonest first.
void write_mistakes_csv(FILE *out, const Gradebook *book);
void write_class_summary(FILE *out, const Gradebook *book);

#endif

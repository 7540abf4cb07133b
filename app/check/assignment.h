// A set of exercises with their points, a seed, and how much reports reveal.
#ifndef APP_CHECK_ASSIGNMENT_H
#define APP_CHECK_ASSIGNMENT_H

#include "check/report.h"

enum { ASSIGNMENT_FORMAT_VERSION = 1, DEFAULT_POINTS = 100 };

typedef struct {
  Exercise *exercise;
  double points;
  Exam *exam; // once prepared
} AssignedExercise;

typedef struct {
  long long seed;
  Reveal reveal;
  LIST_OF(AssignedExercise) exercises;
} Assignment;

// With no exercises yet.
Assignment assignment_create(void);
// Adds the file's exercises and takes its settings.
bool assignment_read(Assignment *assignment, const char *path, Problem *problem);
// Makes the exams.
bool assignment_prepare(Assignment *assignment, Problem *problem);
void assignment_destroy(Assignment *assignment);

// One student's answers to all of it.
typedef struct {
  LIST_OF(Marked) marked;
  TextList names;
} Submission;

Submission submission_mark(const Assignment *assignment, const char *folder);
Report submission_report(const Submission *submission, Reveal reveal);
void submission_destroy(Submission *submission);

// Where in a student's folder the answer is, for the caller to free, or NULL. It may be in a
// subfolder, as an unpacked zip leaves it, and have other capitals. Links are not followed.
char *find_answer(const char *folder, const char *name);

#endif

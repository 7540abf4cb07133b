// How one answer did in an exam.
#ifndef APP_CHECK_VERDICT_H
#define APP_CHECK_VERDICT_H

#include "check/exam.h"

typedef struct {
  Status status;
  Run run;
  bool *wrong; // by call; the one that did not finish counts
  size_t wrong_count;
  size_t example;      // the call to show: the one that did not finish, or the simplest wrong one
  size_t example_size; // a measure of how hard that is to read
} CaseResult;

typedef struct {
  const Exam *exam;
  Status status;
  Program program;
  CaseResult *cases; // one for each of the exam's, or NULL if nothing ran
  bool unattempted;  // it is the starter, or gives every call the same outputs; that earns nothing
  const Mistake *mistake; // the known one that it behaves like, or NULL
  Problem problem;        // why, if the status is missing or error, or the file is not text
} Verdict;

// Destroy the verdict afterwards, whatever its status.
Verdict judge_source(const Exam *exam, const char *source);
// A file that is absent is STATUS_MISSING.
Verdict judge_file(const Exam *exam, const char *path);
Verdict verdict_missing(const Exam *exam, const char *path, const char *reason);
void verdict_destroy(Verdict *verdict);

// The share of the points that a case, or the whole answer, has earned.
double case_credit(const Verdict *verdict, size_t index);
double verdict_credit(const Verdict *verdict);

// The failed case to look at first, or -1.
int verdict_example(const Verdict *verdict);

#endif

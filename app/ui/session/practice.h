// The exercise that the student is working on: checked in the background whenever it is saved.
#ifndef APP_UI_SESSION_PRACTICE_H
#define APP_UI_SESSION_PRACTICE_H

#include "check/report.h"

#include <stdatomic.h>

typedef struct {
  const char *exercise; // an id or a folder; NULL for none
  const char *path;     // NULL for EXERCISE.c in the working folder
  long long seed;
  int case_number; // from 1, or 0 for the simplest that fails
} PracticeStart;

// One check of the file.
typedef struct {
  char *name, *path;
  long long seed;
  void (*wake)(void);
  atomic_bool finished;

  Exercise *exercise;
  Exam *exam; // NULL if it could not be made
  Verdict verdict;
  Replay replay;   // the scene as the answer draws it; it has no picture if that failed
  Problem problem; // why there is no exam
  bool recorded;   // among the exercises passed
} Attempt;

typedef struct {
  void (*wake)(void);
  char *name, *path; // NULL until an exercise is chosen
  long long seed;
  Attempt *shown, *running;
  pthread_t thread;
  bool wanted; // a check is to start as soon as none is running
  FileWatch watch;

  int asked_case; // to go to when the check is done, from 1
  size_t case_index, call;
} Practice;

// Takes up an exercise, or with none, puts the present one away.
void practice_choose(Practice *practice, PracticeStart start);
void practice_destroy(Practice *practice);

// Takes a finished check, and starts the next. With `wait`, it returns only when all are done.
void practice_update(Practice *practice, bool wait);
// Call a few times a second. True if the file has been saved.
bool practice_watch(Practice *practice);

// NULL unless there are calls to step through.
const CaseResult *practice_result(const Practice *practice);
size_t practice_call_count(const Practice *practice);

// Each does nothing if there are no calls.
void practice_show_case(Practice *practice, size_t index);
void practice_show_call(Practice *practice, int64_t call);
// Past either end of a case, into the next.
void practice_step(Practice *practice, int direction);
// The first wrong call of all, or the next after the one on show. False if there is none.
bool practice_find_wrong(Practice *practice, bool from_start);

#endif

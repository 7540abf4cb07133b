// The cases of one exercise under one seed, with the right outputs. Threads may share one.
#ifndef APP_CHECK_EXAM_H
#define APP_CHECK_EXAM_H

#include "check/replay.h"

#include <pthread.h>

enum { DEFAULT_SEED = 1, GREATEST_SEED = 999999999 };

// A batch of calls that passes or fails as one.
typedef struct {
  const char *name;
  double share; // of the points; the shares add up to 1
  bool strict;  // no difference is put down to a near tie
  Rows inputs, expected;
} Case;

// Known mistakes are made ready when they are first wanted, since an added one must be compiled.
typedef struct {
  pthread_mutex_t lock;
  Answer *answers;
  size_t ready;
} MistakeShelf;

typedef struct {
  const Exercise *exercise;
  long long seed;
  Answer model;
  LIST_OF(Case) cases;
  Picture picture; // of the scene, if there is one
  MistakeShelf *shelf;
} Exam;

// NULL on failure. The exercise must outlive it.
Exam *exam_create(const Exercise *exercise, long long seed, Problem *problem);
void exam_destroy(Exam *exam);

// NULL on failure.
const Answer *exam_mistake(const Exam *exam, size_t index, Problem *problem);

#endif

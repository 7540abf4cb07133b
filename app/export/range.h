// Chooses which of a stage's steps become frames.
#ifndef APP_EXPORT_RANGE_H
#define APP_EXPORT_RANGE_H

#include "pipeline/trace.h"

enum { USUAL_FRAMES = 48, MOST_RANGE_FRAMES = 999 };

typedef struct {
  StepQuery query;  // without its start
  long long start;  // as for trace
  long long count;  // of frames; 0 if not given
  long long stride; // likewise
} RangeWanted;

typedef struct {
  uint64_t steps[MOST_RANGE_FRAMES];
  int count;
  uint64_t available; // from the start on
  bool spread;        // over them, since there were too many to show all
} StepRange;

// The stage must be indexed. With neither a count nor a stride there are USUAL_FRAMES at most.
bool range_choose(const Frame *frame, RangeWanted wanted, StepRange *range, Problem *problem);

#endif

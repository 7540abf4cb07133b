#include "export/range.h"

#include <inttypes.h>

// Turns places among the steps that a query selects into those steps' numbers.
typedef struct {
  StepVisitor visitor;
  StepRange *range;
  uint64_t place;
  int found;
} Numbering;

static bool number_step(StepVisitor *self, Stage stage, const PwStep *step) {
  Numbering *numbering = (Numbering *)self;
  (void)stage;
  if (numbering->place++ == numbering->range->steps[numbering->found])
    numbering->range->steps[numbering->found++] = step->number;
  return numbering->found < numbering->range->count;
}

static bool choose_places(RangeWanted wanted, uint64_t first, StepRange *range, Problem *problem) {
  uint64_t stride = wanted.stride > 0 ? (uint64_t)wanted.stride : 1;
  uint64_t count = (range->available - 1) / stride + 1;
  range->spread = wanted.count == 0 && wanted.stride == 0 && count > USUAL_FRAMES;
  if (range->spread)
    count = USUAL_FRAMES;
  else if (wanted.count > 0 && (uint64_t)wanted.count < count)
    count = (uint64_t)wanted.count;
  if (count > MOST_RANGE_FRAMES)
    return FAIL(problem, NOWHERE,
                "that would be %" PRIu64 " frames, and the most is %d. Lower --count, or raise "
                "--stride.",
                count, MOST_RANGE_FRAMES);
  range->count = (int)count;
  for (uint64_t i = 0; i < count; i++)
    range->steps[i] =
        first + (range->spread ? i * (range->available - 1) / (USUAL_FRAMES - 1) : i * stride);
  return true;
}

bool range_choose(const Frame *frame, RangeWanted wanted, StepRange *range, Problem *problem) {
  StepQuery query = wanted.query;
  bool selects = query.one_pixel || query.one_primitive;
  query.start = wanted.start > 0 ? (uint64_t)wanted.start : 0;
  uint64_t total = step_count(frame, query.stage);
  uint64_t count =
      selects ? trace_count(frame, query) : total - (query.start < total ? query.start : total);
  if (total == 0)
    return FAIL(problem, IN_FILE(frame->loaded->path),
                "%s has no steps here. Choose another --stage.", stage_names[query.stage]);
  if (count == 0)
    return FAIL(problem, IN_FILE(frame->loaded->path),
                "none of %s's %" PRIu64 " steps, counted from 0, is in that range. 'pixelwalk "
                "trace' lists them.",
                stage_names[query.stage], total);
  range->available =
      wanted.start < 0 && (uint64_t)-wanted.start < count ? (uint64_t)-wanted.start : count;
  if (!choose_places(wanted, count - range->available + (selects ? 0 : query.start), range,
                     problem))
    return false;
  if (selects)
    trace_steps(frame, query, &(Numbering){{number_step}, range, 0, 0}.visitor);
  return true;
}

#include "call.h"
#include "bresenham.h"

typedef struct {
  PwCoverageSink sink;
  PwCall *call;
} Collector;

// The first output is the length of the list.
static void collect(PwCoverageSink *self, PwCoverage coverage) {
  PwCall *call = ((Collector *)self)->call;
  pw_give_pair(call, coverage.pixel.x, coverage.pixel.y);
  pw_give_vec3(call, coverage.weights);
  call->out[0]++;
}

void pw_call(PwCall *call) {
  PwScreenVertex *ends = call->room(call, 2 * sizeof *ends);
  for (int i = 0; i < 2; i++) {
    ends[i].x = (int32_t)lrint(pw_take(call) * PW_SUBPIXELS);
    ends[i].y = (int32_t)lrint(pw_take(call) * PW_SUBPIXELS);
  }
  const PwRect scissor = pw_take_rect(call);
  Collector collector = {{collect}, call};
  pw_give(call, 0);
  pw_bresenham(ends, scissor, &collector.sink);
}

// The ends are at the centres of pixels at level 0. One scissor in three is drawn in.
void pw_invent(PwCall *call) {
  const int side = 6 + 5 * call->level;
  for (int i = 0; i < 4; i++) {
    const int pixel = pw_random_int(call, -call->level, side - 1 + call->level);
    pw_give(call, pixel + (call->level == 0 ? 0.5 : pw_random_int(call, 0, 7) / 8.0));
  }
  const int margin = pw_random_int(call, 0, 2) == 0 ? side / 3 : 0;
  for (int i = 0; i < 4; i++) {
    const int inset = pw_random_int(call, 0, margin);
    pw_give(call, i < 2 ? inset : side - inset);
  }
}

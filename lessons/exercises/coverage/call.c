#include "call.h"
#include "coverage.h"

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
  PwScreenVertex *triangle = call->room(call, 3 * sizeof *triangle);
  for (int i = 0; i < 3; i++) {
    triangle[i].x = (int32_t)lrint(pw_take(call) * PW_SUBPIXELS);
    triangle[i].y = (int32_t)lrint(pw_take(call) * PW_SUBPIXELS);
  }
  const PwRect scissor = pw_take_rect(call);
  Collector collector = {{collect}, call};
  pw_give(call, 0);
  pw_fill_by_edges(triangle, scissor, &collector.sink);
}

// Half of the triangles have their corners on centres, so that their edges pass through others.
// One scissor in three is drawn in.
void pw_invent(PwCall *call) {
  const int side = 5 + 3 * call->level;
  const int finest[] = {2, 4, PW_SUBPIXELS};
  const int parts = finest[pw_min_int(call->level, 2)];
  const bool on_centres = pw_random_int(call, 0, 1);
  for (int i = 0; i < 6; i++) {
    const int pixel = pw_random_int(call, -call->level, side - 1 + call->level);
    pw_give(call, pixel + (on_centres ? 0.5 : (double)pw_random_int(call, 0, parts - 1) / parts));
  }
  const int margin = pw_random_int(call, 0, 2) == 0 ? side / 3 : 0;
  for (int i = 0; i < 4; i++) {
    const int inset = pw_random_int(call, 0, margin);
    pw_give(call, i < 2 ? inset : side - inset);
  }
}

#include "call.h"
#include "depth-test.h"

void pw_call(PwCall *call) {
  const float depth = pw_take_float(call);
  const float stored = pw_take_float(call);
  pw_give(call, pw_depth_test(depth, stored));
}

// A quarter are ties, and at level 2 another quarter are close.
void pw_invent(PwCall *call) {
  const float stored = pw_random(call, 0, 1);
  const int kind = pw_random_int(call, 0, 3);
  float depth = kind == 0 ? stored : pw_random(call, 0, 1);
  if (kind == 1 && call->level == 2)
    depth = pw_clamp(stored + pw_random(call, -1e-4F, 1e-4F), 0, 1);
  pw_give(call, depth);
  pw_give(call, stored);
}

#include "call.h"
#include "mip-level.h"

void pw_call(PwCall *call) {
  PwFootprint footprint = {.uv = {0.5F, 0.5F}};
  PW_TAKE(call, footprint.per_x);
  PW_TAKE(call, footprint.per_y);
  pw_give(call, pw_mip_level(&footprint, pw_take_size(call)));
}

void pw_invent(PwCall *call) {
  const float shrink = (float)(1 << pw_random_int(call, 0, 1 + call->level * call->level * 2));
  for (int i = 0; i < 4; i++)
    pw_give(call, pw_random(call, -2, 2) / shrink);
  for (int axis = 0; axis < 2; axis++)
    pw_give(call, call->level < 2 ? 1 << pw_random_int(call, 0, 4) : pw_random_int(call, 1, 200));
}

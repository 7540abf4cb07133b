#include "call.h"
#include "bilinear.h"

// A tap of no weight may be any texel, so it is left out. A NaN is kept, to be reported.
void pw_call(PwCall *call) {
  const float least_weight = 1e-5F;
  PwVec2 uv;
  PW_TAKE(call, uv);
  PwTap *taps = call->room(call, 4 * sizeof *taps);
  pw_bilinear_taps(uv, pw_take_size(call), taps);
  int count = 0;
  for (int i = 0; i < 4; i++)
    if (!(fabsf(taps[i].weight) < least_weight))
      taps[count++] = taps[i];
  pw_give(call, count);
  for (int i = 0; i < count; i++) {
    pw_give_pair(call, taps[i].texel.x, taps[i].texel.y);
    pw_give(call, taps[i].weight);
  }
}

// The round numbers are eighths, because halves would give only three different weights.
void pw_invent(PwCall *call) {
  const int largest = call->level == 0 ? 4 : 32;
  for (int axis = 0; axis < 2; axis++)
    pw_give(call, pw_random(call, -3, 7) / 4);
  for (int axis = 0; axis < 2; axis++)
    pw_give(call, pw_random_int(call, 1, largest));
}

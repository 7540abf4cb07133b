#include "call.h"
#include "nearest-texel.h"

void pw_call(PwCall *call) {
  PwVec2 uv;
  PW_TAKE(call, uv);
  const PwPixel texel = pw_nearest_texel(uv, pw_take_size(call));
  pw_give_pair(call, texel.x, texel.y);
}

// Halves would mostly fall on the lines between texels, so the round numbers are eighths.
void pw_invent(PwCall *call) {
  const int largest = call->level == 0 ? 6 : 64;
  for (int axis = 0; axis < 2; axis++)
    pw_give(call, pw_random(call, -4, 8) / 4);
  for (int axis = 0; axis < 2; axis++)
    pw_give(call, pw_random_int(call, 1, largest));
}

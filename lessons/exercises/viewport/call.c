#include "call.h"
#include "viewport.h"

void pw_call(PwCall *call) {
  PwVec4 position_clip;
  PW_TAKE(call, position_clip);
  const PwSize image = pw_take_size(call);
  const PwScreenVertex vertex = pw_to_screen(position_clip, image);
  pw_give_pair(call, vertex.x, vertex.y);
  pw_give(call, vertex.depth);
  pw_give(call, vertex.inverse_w);
}

// Whether rounding errors could decide which of two subpixels is the nearer.
static bool is_close_call(float coordinate, float w, int pixels) {
  const double subpixels = (double)coordinate / w * pixels * PW_SUBPIXELS / 2;
  return fabs(subpixels - floor(subpixels) - 0.5) < 0.02;
}

static float random_coordinate(PwCall *call, float w, int pixels) {
  const float coordinate = pw_random(call, -w, w);
  return is_close_call(coordinate, w, pixels) ? 0 : coordinate;
}

void pw_invent(PwCall *call) {
  const int longest_side = call->level == 0 ? 8 : 64;
  const int width = pw_random_int(call, 1, longest_side);
  const int height = pw_random_int(call, 1, longest_side);
  const float w = pw_random(call, 0.5F, 8);
  pw_give(call, random_coordinate(call, w, width));
  pw_give(call, random_coordinate(call, w, height));
  pw_give(call, pw_random(call, -w, w));
  pw_give(call, w);
  pw_give_pair(call, width, height);
}

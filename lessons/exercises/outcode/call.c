#include "call.h"
#include "outcode.h"

void pw_call(PwCall *call) {
  PwVec4 position_clip;
  PW_TAKE(call, position_clip);
  pw_give(call, pw_outcode(position_clip));
}

void pw_invent(PwCall *call) {
  pw_give_vec3(call, pw_random_vec3(call, -4, 4));
  pw_give(call, pw_random(call, -2, 5));
}

#include "call.h"
#include "orthographic.h"

void pw_call(PwCall *call) {
  PwViewVolume volume;
  PW_TAKE(call, volume);
  PwMat4 projection = pw_orthographic(volume);
  PW_GIVE(call, projection);
}

void pw_invent(PwCall *call) {
  for (int axis = 0; axis < 3; axis++) {
    float low = pw_random(call, -4, 3);
    pw_give(call, low);
    pw_give(call, low + pw_random(call, 1, 8));
  }
}

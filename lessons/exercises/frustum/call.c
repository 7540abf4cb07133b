#include "call.h"
#include "frustum.h"

void pw_call(PwCall *call) {
  PwViewVolume volume;
  PW_TAKE(call, volume);
  PwMat4 projection = pw_frustum(volume);
  PW_GIVE(call, projection);
}

void pw_invent(PwCall *call) {
  for (int axis = 0; axis < 2; axis++) {
    float low = pw_random(call, -3, 1);
    pw_give(call, low);
    pw_give(call, low + pw_random(call, 1, 5));
  }
  float near = pw_random(call, 0.1F, 4);
  pw_give(call, near);
  pw_give(call, near + pw_random(call, 1, 30));
}

#include "call.h"
#include "perspective.h"

void pw_call(PwCall *call) {
  float fov_degrees = pw_take_float(call);
  float aspect = pw_take_float(call);
  float near = pw_take_float(call);
  float far = pw_take_float(call);
  PwMat4 projection = pw_perspective(fov_degrees, aspect, near, far);
  PW_GIVE(call, projection);
}

void pw_invent(PwCall *call) {
  pw_give(call, 20 * pw_random(call, 1, 7));
  pw_give(call, pw_random(call, 0.5F, 2.5F));
  float near = pw_random(call, 0.1F, 4);
  pw_give(call, near);
  pw_give(call, near + pw_random(call, 1, 30));
}

#include "call.h"
#include "clip-line.h"

void pw_call(PwCall *call) {
  PwVertex *start = call->room(call, sizeof *start);
  PwVertex *end = call->room(call, sizeof *end);
  PW_TAKE(call, *start);
  PW_TAKE(call, *end);
  bool survives = pw_cohen_sutherland(start, end);
  pw_give(call, survives);
  if (survives) {
    PW_GIVE(call, *start);
    PW_GIVE(call, *end);
  }
}

// Half of the lines pass through a point that is well inside. The others pass through a point that
// is anywhere but on a plane.
void pw_invent(PwCall *call) {
  float reach = pw_random_int(call, 0, 1) ? 1 : 4;
  PwVec3 middle = pw_random_vec3(call, -reach, reach);
  float middle_w = pw_random(call, 1, 2) + 0.25F;
  PwVec3 step = pw_random_vec3(call, -2, 2);
  float step_w = pw_random(call, -1.5F, 1.5F);
  for (int side = -1; side <= 1; side += 2) {
    float steps = (float)(side * pw_random_int(call, 1, 2));
    pw_give_vec3(call, pw_along(middle, step, steps));
    pw_give(call, middle_w + step_w * steps);
    for (size_t at = sizeof(PwVec4); at < sizeof(PwVertex); at += sizeof(float))
      pw_give(call, pw_random(call, 0, 1));
  }
}

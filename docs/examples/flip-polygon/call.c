#include "call.h"
#include "flip-polygon.h"

void pw_call(PwCall *call) {
  int count = pw_take_int(call);
  size_t bytes = (size_t)count * sizeof(PwVec3);
  PwVec3 *corners = call->room(call, bytes);
  PwVec3 *flipped = call->room(call, bytes);
  pw_take_floats(call, corners, bytes);
  flip_polygon(corners, count, flipped);
  pw_give(call, count);
  pw_give_floats(call, flipped, bytes);
}

void pw_invent(PwCall *call) {
  int count = pw_random_int(call, 3, 6);
  pw_give(call, count);
  for (int i = 0; i < count; i++)
    pw_give_vec3(call, pw_random_vec3(call, -2, 2));
}

#include "call.h"
#include "combine.h"

void pw_call(PwCall *call) {
  const PwVec3 texel = pw_take_vec3(call);
  const PwVec3 vertex_color = pw_take_vec3(call);
  PwLighting light;
  PW_TAKE(call, light);
  pw_give_vec3(call, pw_combine(texel, vertex_color, light));
}

void pw_invent(PwCall *call) {
  const float brightest[] = {1, 1, 0.5F, 1.5F, 1};
  for (int i = 0; i < 5; i++)
    pw_give_vec3(call, pw_random_vec3(call, 0, brightest[i]));
}

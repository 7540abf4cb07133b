#include "call.h"
#include "perspective-weights.h"

void pw_call(PwCall *call) {
  const PwVec3 screen_weights = pw_take_vec3(call);
  const PwVec3 inverse_w = pw_take_vec3(call);
  pw_give_vec3(call, pw_perspective_weights(screen_weights, inverse_w));
}

// Two cuts share a whole among the three weights.
void pw_invent(PwCall *call) {
  const int parts = call->level == 0 ? 4 : call->level == 1 ? 10 : 10000;
  const int cut = pw_random_int(call, 0, parts);
  const int other_cut = pw_random_int(call, 0, parts);
  const int low = pw_min_int(cut, other_cut);
  const int high = pw_max_int(cut, other_cut);
  pw_give(call, (float)low / (float)parts);
  pw_give(call, (float)(high - low) / (float)parts);
  pw_give(call, (float)(parts - high) / (float)parts);
  pw_give_vec3(call, pw_random_vec3(call, call->level == 0 ? 0.5F : 0.1F, 2));
}

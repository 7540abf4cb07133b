#include "call.h"
#include "hierarchy.h"

void pw_call(PwCall *call) {
  PwMat4 parent;
  PW_TAKE(call, parent);
  int count = pw_take_int(call);
  size_t bytes = (size_t)count * sizeof(PwMat4);
  PwMat4 *transforms = call->room(call, bytes);
  pw_take_floats(call, transforms, bytes);
  PwMat4 model = pw_model_matrix(parent, transforms, count);
  PW_GIVE(call, model);
}

// A translation, a scaling or a turn about x, y or z.
static PwMat4 random_transform(PwCall *call) {
  int kind = pw_random_int(call, 0, 2);
  if (kind == 0)
    return pw_translation(pw_random_vec3(call, -3, 3));
  if (kind == 1)
    return pw_scaling(pw_random_vec3(call, 0.5F, 2));
  int from = pw_random_int(call, 0, 2);
  int to = (from + 1) % 3;
  PwMat4 turn = pw_identity();
  turn.m[from][from] = turn.m[to][to] = call->level == 0 ? 0 : 0.6F;
  turn.m[to][from] = call->level == 0 ? 1 : 0.8F;
  turn.m[from][to] = -turn.m[to][from];
  return turn;
}

void pw_invent(PwCall *call) {
  PwMat4 parent = random_transform(call);
  parent = pw_multiply(random_transform(call), parent);
  PW_GIVE(call, parent);
  int count = pw_random_int(call, 0, 2 + 2 * call->level);
  pw_give(call, count);
  for (int i = 0; i < count; i++) {
    PwMat4 transform = random_transform(call);
    PW_GIVE(call, transform);
  }
}

#include "call.h"
#include "wrap.h"

void pw_call(PwCall *call) {
  const int index = pw_take_int(call);
  const int size = pw_take_int(call);
  pw_give(call, pw_wrap(index, size, (PwWrap)pw_take_int(call)));
}

void pw_invent(PwCall *call) {
  const int size = pw_random_int(call, 1, call->level == 0 ? 5 : 40);
  const int copies = pw_random_int(call, 1, 2 + 2 * call->level);
  pw_give_pair(call, pw_random_int(call, -copies * size, (copies + 1) * size), size);
  pw_give(call, pw_random_int(call, PW_WRAP_REPEAT, PW_WRAP_MIRROR));
}

#include "call.h"
#include "encode.h"

void pw_call(PwCall *call) {
  const float linear = pw_take_float(call);
  const PwEncoding encoding = (PwEncoding)pw_take_int(call);
  pw_give(call, pw_encode_byte(linear, encoding));
}

// A quarter are very dark, round the place where the curve's two parts meet.
void pw_invent(PwCall *call) {
  const bool dark = pw_random_int(call, 0, 3) == 0;
  const double parts = call->level == 0 ? 10 : call->level == 1 ? 100 : 100000;
  const double amount = pw_random_int(call, (int)(-parts / 10), (int)(parts * 1.25)) / parts;
  pw_give(call, (float)(dark ? amount / 100 : amount));
  pw_give(call, pw_random_int(call, 0, 2) == 0 ? PW_ENCODING_LINEAR : PW_ENCODING_SRGB);
}

// What lies beyond a texture's edge. Wrapping the texel index, not uv, lets a
// filter blend across the seam.
#include "texturing/texturing.h"

// C's % gives negative results for negative numbers; this does not.
static int modulo(int value, int period) {
  return (value % period + period) % period;
}

int pw_wrap(int index, int size, PwWrap wrap) {
  switch (wrap) {
  case PW_WRAP_CLAMP:
    return pw_min_int(pw_max_int(index, 0), size - 1);
  case PW_WRAP_MIRROR: {
    int there_and_back = modulo(index, 2 * size);
    return there_and_back < size ? there_and_back
                                 : 2 * size - 1 - there_and_back;
  }
  default:
    return modulo(index, size);
  }
}

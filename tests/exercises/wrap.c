// With no remainders: step or fold the index until it is inside.
#include "wrap.h"

int pw_wrap(int index, int size, PwWrap wrap) {
  const int last = size - 1;
  while (index < 0 || index > last) {
    if (wrap == PW_WRAP_REPEAT)
      index += index < 0 ? size : -size;
    else if (wrap == PW_WRAP_MIRROR)
      index = index < 0 ? -index - 1 : last - (index - size);
    else
      index = index < 0 ? 0 : last;
  }
  return index;
}

// Shifts in the sign of a dot product with each plane, from the last plane to the first.
#include "outcode.h"

PwOutcode pw_outcode(PwVec4 position_clip) {
  static const float planes[6][4] = {{0, -1, 0, 1}, {0, 1, 0, 1},  {-1, 0, 0, 1},
                                     {1, 0, 0, 1},  {0, 0, -1, 1}, {0, 0, 1, 1}};
  PwOutcode code = 0;
  for (int i = 0; i < 6; i++)
    code = 2 * code + (pw_row_times(planes[i], position_clip) < 0);
  return code;
}

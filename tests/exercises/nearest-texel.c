// In doubles, with a cast that is corrected when it rounds upwards.
#include "nearest-texel.h"

static int cell_of(double coordinate, int cells) {
  const double position = coordinate * cells;
  const int towards_zero = (int)position;
  return towards_zero > position ? towards_zero - 1 : towards_zero;
}

PwPixel pw_nearest_texel(PwVec2 uv, PwSize size) {
  return (PwPixel){cell_of(uv.x, size.width), cell_of(uv.y, size.height)};
}

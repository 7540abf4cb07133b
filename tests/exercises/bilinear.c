// A tent filter in doubles, from the top right texel backwards. In line with a centre, the spare
// texels come from the left and from below.
#include "bilinear.h"

static double tent(double position, int texel) {
  return 1 - fabs(position - (texel + 0.5));
}

void pw_bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]) {
  const double x = (double)uv.x * size.width;
  const double y = (double)uv.y * size.height;
  for (int i = 0; i < 4; i++) {
    const PwPixel texel = {(int)ceil(x - 0.5) - i / 2, (int)ceil(y - 0.5) - i % 2};
    taps[i] = (PwTap){texel, (float)(tent(x, texel.x) * tent(y, texel.y))};
  }
}

// Which side of a polygon the eye sees.
//
// After the divide, the sign of a triangle's area would tell. The determinant
// of its corners' (x, y, w) is that area times w1·w2·w3: it needs no divide,
// and the factor corrects the sign when a corner is behind the eye.
#include "clipping/clipping.h"

static double determinant(PwVec4 a, PwVec4 b, PwVec4 c) {
  return a.x * ((double)b.y * c.w - (double)b.w * c.y) -
         a.y * ((double)b.x * c.w - (double)b.w * c.x) +
         a.w * ((double)b.x * c.y - (double)b.y * c.x);
}

double pw_facing(const PwVertex *polygon, int count) {
  double sum = 0;
  for (int i = 1; i + 1 < count; i++)
    sum += determinant(polygon[0].position_clip, polygon[i].position_clip,
                       polygon[i + 1].position_clip);
  return sum;
}

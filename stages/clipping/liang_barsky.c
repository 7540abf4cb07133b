// Liang-Barsky line clipping. Write the line as P + t·D, for t from 0 to 1.
// Each side of the view volume is then one inequality p·t <= q; for instance
//
//   x + t·dx <= w + t·dw      is      (dx - dw)·t <= w - x
//
// Where p < 0 that is a least t, and where p > 0 a greatest. Only the interval
// is narrowed: no point is made until the end.
#include "clipping/clipping.h"
#include "clipping/steps.h"

bool pw_liang_barsky(PwVertex *start, PwVertex *end, PwListener *listener) {
  PwVec4 a = start->position_clip;
  PwVec4 b = end->position_clip;
  double dx = (double)b.x - a.x;
  double dy = (double)b.y - a.y;
  double dz = (double)b.z - a.z;
  double dw = (double)b.w - a.w;
  double w = a.w;
  const double p[] = {-dz - dw, dz - dw, -dx - dw, dx - dw, -dy - dw, dy - dw};
  const double q[] = {w + a.z, w - a.z, w + a.x, w - a.x, w + a.y, w - a.y};

  PwInterval kept = pw_whole_line();
  for (PwPlane i = 0; i < PW_PLANE_COUNT; i++) {
    if (p[i] < 0 && q[i] / p[i] > kept.enter.t)
      kept.enter = (PwLimit){q[i] / p[i], i};
    if (p[i] > 0 && q[i] / p[i] < kept.leave.t)
      kept.leave = (PwLimit){q[i] / p[i], i};
    bool survives = p[i] == 0 ? q[i] >= 0 : kept.enter.t <= kept.leave.t;
    PW_STEP(listener, pw_step_liang_barsky, PW_NAMED("p", p[i]),
            PW_NAMED("q", q[i]), PW_INTERVAL_VALUES(i, a, b, kept),
            PW_VAR(survives));
    if (!survives)
      return false;
  }
  return pw_trim_line(start, end, kept, listener);
}

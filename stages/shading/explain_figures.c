// The graphs and diagrams that several of shading's steps draw.
#include "shading/explain.h"

PwPen pw_figure_pen(PwExplanation *out, PwSpace space, const char *label,
                    PwVec2 low, PwVec2 high) {
  PwPen pen = pw_pen(out, space, PW_LIFE_STEP);
  pw_mark_between(pen, PW_MARK_RANGE, PW_ROLE_GUIDE, pw_point2(low),
                  pw_point2(high), label);
  return pen;
}

float pw_round_up(float value) {
  if (!(value > 1e-6F))
    return 1e-6F;
  float unit = powf(10, floorf(log10f(value))) / 2;
  return ceilf(value / unit - 1e-3F) * unit;
}

void pw_mark_graph(PwPen pen, PwRole role, const PwStep *step, PwGraph *graph,
                   PwVec2 corner) {
  enum { POINTS = 180 };
  pw_mark(pen, PW_MARK_CURVE, role, NULL);
  for (int i = 0; i <= POINTS; i++) {
    float x = corner.x * (float)i / POINTS;
    pw_mark_through(pen, pw_xy(x, pw_min(graph(step, x), 2 * corner.y)));
  }
}

void pw_mark_reading(PwPen pen, float x, float y) {
  pw_mark_between(pen, PW_MARK_CURVE, PW_ROLE_GUIDE, pw_xy(x, 0), pw_xy(x, y),
                  NULL);
  pw_mark_at(pen, PW_MARK_POINT, PW_ROLE_CURRENT, pw_xy(x, y),
             y > 0 && y < 5e-4F ? "nearly 0" : pw_number_text(y).text);
}

float pw_degrees_of(float cosine) {
  return (float)(acosf(pw_clamp(cosine, -1, 1)) * 180 / PW_PI);
}

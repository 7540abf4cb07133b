// Row by row between two crossings, in doubles. A row takes in its start and leaves out its end,
// and an edge does the same from top to bottom, which is the fill rule.
#include "coverage.h"

// Cramer's rule, for (x, y) = a + v (b - a) + w (c - a).
static PwVec3 weights_at(PwVec2 a, PwVec2 b, PwVec2 c, double x, double y) {
  const double determinant = (double)(b.x - a.x) * (c.y - a.y) - (double)(c.x - a.x) * (b.y - a.y);
  const double v = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / determinant;
  const double w = ((y - a.y) * (b.x - a.x) - (x - a.x) * (b.y - a.y)) / determinant;
  return (PwVec3){(float)(1 - v - w), (float)v, (float)w};
}

void pw_fill_by_edges(const PwScreenVertex triangle[3], PwRect scissor, PwCoverageSink *sink) {
  const PwVec2 corners[] = {pw_in_pixels(triangle[0]), pw_in_pixels(triangle[1]),
                            pw_in_pixels(triangle[2])};
  for (int row = scissor.bottom - 1; row >= scissor.top; row--) {
    const double y = row + 0.5;
    double start = INFINITY;
    double end = -INFINITY;
    for (int i = 0; i < 3; i++) {
      const PwVec2 p = corners[i];
      const PwVec2 q = corners[(i + 1) % 3];
      if ((p.y <= y) == (q.y <= y))
        continue;
      const double crossing = p.x + (y - p.y) * (q.x - p.x) / (q.y - p.y);
      start = fmin(start, crossing);
      end = fmax(end, crossing);
    }
    for (int column = scissor.left; column < scissor.right; column++) {
      const double x = column + 0.5;
      if (x >= start && x < end)
        sink->emit(sink, (PwCoverage){{column, row},
                                      weights_at(corners[0], corners[1], corners[2], x, y)});
    }
  }
}

// Each pixel from the line's equation, always from the first end to the second.
#include "bresenham.h"

// start + change × step / steps, to the nearest whole number.
static int nearest(int start, int change, int step, int steps, bool tie_stays_near_start) {
  if (steps == 0)
    return start;
  const int distance = (2 * abs(change) * step + steps - tie_stays_near_start) / (2 * steps);
  return change < 0 ? start - distance : start + distance;
}

void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink) {
  const PwPixel start = pw_pixel_of(ends[0]);
  const int dx = pw_pixel_of(ends[1]).x - start.x;
  const int dy = pw_pixel_of(ends[1]).y - start.y;
  const int steps = pw_max_int(abs(dx), abs(dy));
  const bool starts_left_or_top = (abs(dx) == steps ? dx : dy) > 0;
  for (int step = 0; step <= steps; step++) {
    const PwPixel pixel = {nearest(start.x, dx, step, steps, starts_left_or_top),
                           nearest(start.y, dy, step, steps, starts_left_or_top)};
    const double t = (double)step / pw_max_int(steps, 1);
    if (pw_rect_contains(scissor, pixel))
      sink->emit(sink, (PwCoverage){pixel, {(float)(1 - t), (float)t, 0}});
  }
}

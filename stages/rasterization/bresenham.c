// Bresenham's line. Take one step at a time along the longer axis. An integer,
// the decision, tracks on which side of the true line the midpoint between the
// two possible next pixels lies, and so whether to step sideways as well.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

#include <stdlib.h>

void pw_bresenham(const PwScreenVertex ends[2], PwRect scissor,
                  PwCoverageSink *sink, PwListener *listener) {
  PwPixel a = pw_pixel_of(ends[0]);
  PwPixel b = pw_pixel_of(ends[1]);

  // All eight octants become one: choose the longer axis, and walk up it.
  bool steep = abs(b.y - a.y) > abs(b.x - a.x);
  bool reversed = steep ? b.y < a.y : b.x < a.x;
  PwPixel pixel = reversed ? b : a;
  PwPixel last = reversed ? a : b;
  int *along = steep ? &pixel.y : &pixel.x;
  int *across = steep ? &pixel.x : &pixel.y;
  int run = (steep ? last.y : last.x) - *along;
  int rise = (steep ? last.x : last.y) - *across;
  int decision = 2 * abs(rise) - run;
  PW_STEP(listener, pw_step_line_setup, PW_NAMED("a", pw_in_pixels(ends[0])),
          PW_NAMED("b", pw_in_pixels(ends[1])), PW_VAR(steep), PW_VAR(run),
          PW_VAR(rise), PW_VAR(decision));

  for (int i = 0; i <= run; i++) {
    if (pw_rect_contains(scissor, pixel)) {
      float t = run > 0 ? (float)(reversed ? run - i : i) / (float)run : 0;
      pw_about_pixel(listener, pixel);
      PW_STEP(listener, pw_step_line_pixel, PW_VAR(decision), PW_VAR(steep),
              PW_VAR(run), PW_VAR(rise), PW_NAMED("last", (bool)(i == run)));
      sink->emit(sink, (PwCoverage){pixel, {1 - t, t, 0}}, listener);
    }
    if (decision > 0) {
      *across += rise > 0 ? 1 : -1;
      decision -= 2 * run;
    }
    *along += 1;
    decision += 2 * abs(rise);
  }
}

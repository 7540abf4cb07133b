// The digital differential analyser. Take one step at a time along the longer
// axis, add the slope to the other coordinate, and round it.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

#include <stdlib.h>

void pw_dda(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink,
            PwListener *listener) {
  PwPixel a = pw_pixel_of(ends[0]);
  PwPixel b = pw_pixel_of(ends[1]);

  // If the line is steep, x and y change places until a pixel is named.
  bool steep = abs(b.y - a.y) > abs(b.x - a.x);
  a = steep ? (PwPixel){a.y, a.x} : a;
  b = steep ? (PwPixel){b.y, b.x} : b;
  bool reversed = b.x < a.x;
  PwPixel first = reversed ? b : a;
  int run = abs(b.x - a.x);
  double slope = run > 0 ? (double)(b.y - a.y) / (b.x - a.x) : 0;
  PW_STEP(listener, pw_step_dda_setup, PW_NAMED("a", pw_in_pixels(ends[0])),
          PW_NAMED("b", pw_in_pixels(ends[1])), PW_VAR(steep), PW_VAR(run),
          PW_VAR(slope));

  double across = first.y;
  for (int i = 0; i <= run; i++) {
    int along = first.x + i;
    int rounded = (int)floor(across + 0.5);
    PwPixel pixel =
        steep ? (PwPixel){rounded, along} : (PwPixel){along, rounded};
    if (pw_rect_contains(scissor, pixel)) {
      float t = run > 0 ? (float)(reversed ? run - i : i) / (float)run : 0;
      pw_about_pixel(listener, pixel);
      PW_STEP(listener, pw_step_dda_pixel, PW_VAR(steep), PW_VAR(across),
              PW_VAR(rounded), PW_VAR(slope));
      sink->emit(sink, (PwCoverage){pixel, {1 - t, t, 0}}, listener);
    }
    across += slope;
  }
}

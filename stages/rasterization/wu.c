// Xiaolin Wu's smooth line. In each column the line passes between two pixel
// centres, and they share one pixel's worth of ink by how near it they are.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

void pw_wu(const PwScreenVertex ends[2], PwRect scissor, PwPartialSink *sink,
           PwListener *listener) {
  PwVec2 a = pw_in_pixels(ends[0]);
  PwVec2 b = pw_in_pixels(ends[1]);

  // If the line is steep, x and y change places until a pixel is named.
  bool steep = fabsf(b.y - a.y) > fabsf(b.x - a.x);
  a = steep ? (PwVec2){a.y, a.x} : a;
  b = steep ? (PwVec2){b.y, b.x} : b;
  float low = pw_min(a.x, b.x);
  float high = pw_max(a.x, b.x);
  double slope = low < high ? ((double)b.y - a.y) / (b.x - a.x) : 0;
  PW_STEP(listener, pw_step_wu_setup, PW_NAMED("a", pw_in_pixels(ends[0])),
          PW_NAMED("b", pw_in_pixels(ends[1])), PW_VAR(steep), PW_VAR(slope));

  for (int along = (int)floorf(low); (float)along < high && low < high;
       along++) {
    // An end may reach only part of the way through its column.
    float ink = pw_min(high, (float)along + 1) - pw_max(low, (float)along);
    double across = a.y + slope * (along + 0.5 - a.x);
    float t = pw_clamp(((float)along + 0.5F - a.x) / (b.x - a.x), 0, 1);
    for (int side = 0; side < 2; side++) {
      int row = (int)floor(across - 0.5) + side;
      float distance = (float)fabs(across - (row + 0.5));
      float cover = ink * (1 - distance);
      PwPixel pixel = steep ? (PwPixel){row, along} : (PwPixel){along, row};
      if (cover > 0 && pw_rect_contains(scissor, pixel)) {
        pw_about_pixel(listener, pixel);
        PW_STEP(listener, pw_step_wu_pixel, PW_VAR(steep), PW_VAR(across),
                PW_VAR(distance), PW_VAR(ink), PW_VAR(cover));
        sink->emit(sink, (PwCoverage){pixel, {1 - t, t, 0}}, cover, listener);
      }
    }
  }
}

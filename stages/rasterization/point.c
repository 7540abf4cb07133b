// A point covers the one pixel that holds it.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

void pw_draw_point(PwScreenVertex point, PwRect scissor, PwCoverageSink *sink,
                   PwListener *listener) {
  PwPixel pixel = pw_pixel_of(point);
  if (!pw_rect_contains(scissor, pixel))
    return;
  pw_about_pixel(listener, pixel);
  PW_STEP(listener, pw_step_point_pixel,
          PW_NAMED("position_screen", pw_in_pixels(point)));
  sink->emit(sink, (PwCoverage){pixel, {1, 0, 0}}, listener);
}

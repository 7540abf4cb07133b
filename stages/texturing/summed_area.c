// Crow's summed-area filter. T(x, y) is the sum of every texel below and to the
// left of (x, y), so four taps give the sum over an upright box of any size:
//
//   T(right, top) - T(left, top) - T(right, bottom) + T(left, bottom)
//
// The box may be long and thin, but it cannot lean, so slanting footprints
// blur.
#include "texturing/summed_area.h"

#include "texturing/steps.h"

PwVec3 pw_summed_area(const PwSampler *sampler, const PwFootprint *footprint,
                      PwListener *listener) {
  const PwImage *image = &sampler->texture->levels[0];
  float width = fabsf(footprint->per_x.x) + fabsf(footprint->per_y.x);
  float height = fabsf(footprint->per_x.y) + fabsf(footprint->per_y.y);
  PwTexelSpan x =
      pw_texel_span(footprint->uv.x, width, image->width, sampler->wrap.u);
  PwTexelSpan y =
      pw_texel_span(footprint->uv.y, height, image->height, sampler->wrap.v);
  double area = (x.high - x.low) * (y.high - y.low);
  PW_STEP(listener, pw_step_summed_box, PW_NAMED("left", x.low),
          PW_NAMED("right", x.high), PW_NAMED("bottom", y.low),
          PW_NAMED("top", y.high), PW_NAMED("moved_x", x.moved),
          PW_NAMED("moved_y", y.moved), PW_NAMED("width", image->width),
          PW_NAMED("height", image->height), PW_VAR(area));

  PwColorSum sum = {0, 0, 0};
  for (int corner = 0; corner < 4; corner++) {
    bool left = corner % 2 == 1;
    bool bottom = corner >= 2;
    double at_x = left ? x.low : x.high;
    double at_y = bottom ? y.low : y.high;
    PwColorSum tap = pw_sum_up_to(sampler, at_x, at_y);
    sum = pw_sum_along(sum, tap, left == bottom ? 1 : -1);
    PW_STEP(listener, pw_step_summed_tap, PW_VAR(corner), PW_NAMED("x", at_x),
            PW_NAMED("y", at_y), PW_NAMED("moved_x", x.moved),
            PW_NAMED("moved_y", y.moved), PW_NAMED("width", image->width),
            PW_NAMED("height", image->height),
            PW_NAMED("tap", pw_sum_over(tap, 1)),
            PW_NAMED("sum", pw_sum_over(sum, 1)));
  }
  // Rounding can leave black a hair below zero.
  sum = (PwColorSum){fmax(sum.red, 0), fmax(sum.green, 0), fmax(sum.blue, 0)};
  PwVec3 color = pw_sum_over(sum, area);
  PW_STEP(listener, pw_step_summed_mean, PW_NAMED("sum", pw_sum_over(sum, 1)),
          PW_VAR(area), PW_VAR(color));
  return color;
}

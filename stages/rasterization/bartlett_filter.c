// The Bartlett filter is a tent: a sample counts most at the pixel's centre,
// and not at all at a neighbour's. A detail that moves then fades from one
// pixel into the next, where with a box it would jump.
#include "rasterization/antialias_steps.h"

float pw_bartlett_weight(PwVec2 at) {
  return pw_max(1 - fabsf(at.x - 0.5F), 0) * pw_max(1 - fabsf(at.y - 0.5F), 0);
}

// The weight of all the samples in reach, including those that saw nothing.
static float total_weight(const PwSamplePattern *pattern, PwSize image,
                          PwPixel pixel) {
  double total = 0;
  for (int y = -1; y <= 1; y++)
    for (int x = -1; x <= 1; x++) {
      PwPixel other = {pixel.x + x, pixel.y + y};
      for (int i = 0;
           pw_rect_contains(pw_whole_image(image), other) && i < pattern->count;
           i++) {
        PwVec2 at = pw_offset_in_pixel(pw_sample_offset(pattern, other, i));
        total += pw_bartlett_weight((PwVec2){at.x + (float)x, at.y + (float)y});
      }
    }
  return (float)(total / pattern->count);
}

PwVec3 pw_bartlett_filter(const PwSamplePattern *pattern, PwSize image,
                          PwPixel pixel, const PwLayer *layers, int count,
                          PwVec3 background, PwListener *listener) {
  float total = total_weight(pattern, image, pixel);
  PwVec3 color = pw_grey(0);
  float rest = 1;
  for (int i = 0; i < count; i++) {
    float weight = layers[i].share * pw_bartlett_weight(layers[i].at) / total;
    color = pw_along(color, layers[i].color, weight);
    rest -= weight;
  }
  rest = pw_max(rest, 0);
  color = pw_along(color, background, rest);
  PW_STEP(listener, pw_step_bartlett_filter, PW_LIST("layers", layers, count),
          PW_VAR(total), PW_VAR(background), PW_VAR(rest), PW_VAR(color));
  return color;
}

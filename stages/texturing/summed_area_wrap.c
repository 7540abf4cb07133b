// Along one axis, the sum up to any place is a blend of three entries: the two
// on either side of it, and the last, once for each whole copy passed.
#include "texturing/summed_area.h"

PwTexelSpan pw_texel_span(float centre, float width, int size, PwWrap wrap) {
  double half = pw_clamp(width * (float)size, 1, 1e9F) / 2.0;
  double asked = (double)pw_clamp(centre, -1e9F, 1e9F) * size;
  double period = wrap == PW_WRAP_MIRROR ? 2 * size : size;
  double middle = wrap == PW_WRAP_CLAMP
                      ? fmin(fmax(asked, -half), size + half)
                      : asked - period * floor((asked - half) / period);
  return (PwTexelSpan){middle - half, middle + half, middle - asked};
}

typedef struct {
  int entries[3];
  double weights[3];
} Blend;

static Blend blend_for(double x, int size, PwWrap wrap) {
  double copies = wrap == PW_WRAP_CLAMP ? 0 : floor(x / size);
  double sign = 1;
  x -= copies * size;
  if (wrap == PW_WRAP_MIRROR && fmod(copies, 2) != 0) {
    copies += 1; // a copy that runs backwards: all of it, less what is to come
    sign = -1;
    x = size - x;
  }
  // Past a clamped edge t leaves 0..1, and the sum grows by the edge's texel.
  int below = (int)fmin(fmax(floor(x), 0), size - 1);
  double t = x - below;
  return (Blend){{below, below + 1, size}, {sign * (1 - t), sign * t, copies}};
}

PwColorSum pw_sum_up_to(const PwSampler *sampler, double x, double y) {
  const PwImage *image = &sampler->texture->levels[0];
  Blend across = blend_for(x, image->width, sampler->wrap.u);
  Blend up = blend_for(y, image->height, sampler->wrap.v);
  PwColorSum sum = {0, 0, 0};
  for (int j = 0; j < 3; j++) {
    const PwColorSum *row =
        &sampler->texture->summed_area[up.entries[j] * (image->width + 1)];
    for (int i = 0; i < 3; i++)
      sum = pw_sum_along(sum, row[across.entries[i]],
                         across.weights[i] * up.weights[j]);
  }
  return sum;
}

// Reading a summed-area table anywhere: between its entries, and past its edges
// as the texture wraps. Places are in texels, from the lower left corner.
#ifndef PW_TEXTURING_SUMMED_AREA_H
#define PW_TEXTURING_SUMMED_AREA_H

#include "texturing/texturing.h"

// A stretch of one axis.
typedef struct {
  double low, high;
  double moved; // how far from where it was asked for
} PwTexelSpan;

// The stretch `width` of uv wide round `centre`, but at least one texel. It is
// moved as near to the origin as it can go and still cover the same colours,
// which keeps the sums small.
PwTexelSpan pw_texel_span(float centre, float width, int size, PwWrap wrap);

// The sum of the wrapped texture between the origin and (x, y).
PwColorSum pw_sum_up_to(const PwSampler *sampler, double x, double y);

static inline PwColorSum pw_sum_along(PwColorSum sum, PwColorSum more,
                                      double times) {
  return (PwColorSum){sum.red + times * more.red,
                      sum.green + times * more.green,
                      sum.blue + times * more.blue};
}

static inline PwVec3 pw_sum_over(PwColorSum sum, double divisor) {
  return (PwVec3){(float)(sum.red / divisor), (float)(sum.green / divisor),
                  (float)(sum.blue / divisor)};
}

#endif

// With the fractions cleared: each weight is multiplied by the other two corners' w.
#include "perspective-weights.h"

PwVec3 pw_perspective_weights(PwVec3 screen_weights, PwVec3 inverse_w) {
  const double w[] = {1.0 / inverse_w.x, 1.0 / inverse_w.y, 1.0 / inverse_w.z};
  const double first = screen_weights.x * w[1] * w[2];
  const double second = screen_weights.y * w[2] * w[0];
  const double total = first + second + screen_weights.z * w[0] * w[1];
  return (PwVec3){(float)(first / total), (float)(second / total),
                  (float)(1 - (first + second) / total)};
}

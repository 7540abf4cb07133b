// A translation and then a scaling.
#include "orthographic.h"

PwMat4 pw_orthographic(PwViewVolume volume) {
  PwVec3 low = {volume.left, volume.bottom, -volume.near};
  PwVec3 high = {volume.right, volume.top, -volume.far};
  PwVec3 half = pw_scale(pw_sub(high, low), 0.5F);
  return pw_multiply(pw_scaling((PwVec3){1 / half.x, 1 / half.y, 1 / half.z}),
                     pw_translation(pw_negate(pw_add(low, half))));
}

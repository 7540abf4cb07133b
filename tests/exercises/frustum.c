// Squeezes the frustum into a box, then centres and scales the box.
#include "frustum.h"

PwMat4 pw_frustum(PwViewVolume volume) {
  PwMat4 squeeze = {{
      {volume.near, 0, 0, 0},
      {0, volume.near, 0, 0},
      {0, 0, volume.near + volume.far, volume.near * volume.far},
      {0, 0, -1, 0},
  }};
  PwVec3 low = {volume.left, volume.bottom, -volume.near};
  PwVec3 size = pw_sub((PwVec3){volume.right, volume.top, -volume.far}, low);
  PwMat4 result = pw_multiply(pw_translation(pw_negate(low)), squeeze);
  result = pw_multiply(pw_scaling((PwVec3){2 / size.x, 2 / size.y, 2 / size.z}), result);
  return pw_multiply(pw_translation(pw_grey(-1)), result);
}

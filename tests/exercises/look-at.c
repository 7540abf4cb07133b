// Straightens `up` by Gram-Schmidt, places the camera in the world, and inverts that. It picks an
// odd roll when the choice is free.
#include "look-at.h"

PwMat4 pw_look_at(PwVec3 eye, PwVec3 target, PwVec3 up) {
  PwVec3 ahead = pw_normalize(pw_sub(target, eye));
  if (fabsf(pw_dot(pw_normalize(up), ahead)) > 0.9999F)
    up = (PwVec3){-3, 5, 7};
  PwVec3 y = pw_normalize(pw_along(up, ahead, -pw_dot(up, ahead)));
  PwVec3 x = pw_cross(ahead, y);
  PwMat4 camera = {{
      {x.x, y.x, -ahead.x, eye.x},
      {x.y, y.y, -ahead.y, eye.y},
      {x.z, y.z, -ahead.z, eye.z},
      {0, 0, 0, 1},
  }};
  PwMat4 view = pw_identity();
  pw_invert(camera, &view);
  return view;
}

// An off-centre view volume, as glFrustum and glOrtho allow. Slide every slice
// of the scene sideways until the window's centre is on the z axis, and an
// ordinary projection does the rest. A box's slices all slide alike. A
// frustum's slide in proportion to their distance, which is a shear.
#include "projection/projection.h"
#include "projection/steps.h"

PwMat4 pw_centre_window(const PwCamera *camera, float aspect,
                        PwListener *listener) {
  bool perspective = camera->projection == PW_PERSPECTIVE;
  float height = pw_window_height(camera, camera->near);
  PwVec2 size = {height * aspect, height};
  PwVec2 centre = {camera->shift.x * size.x, camera->shift.y * size.y};

  PwMat4 centring = pw_identity();
  if (perspective) {
    centring.m[0][2] = centre.x / camera->near;
    centring.m[1][2] = centre.y / camera->near;
  } else {
    centring.m[0][3] = -centre.x;
    centring.m[1][3] = -centre.y;
  }
  PW_STEP(listener, pw_step_off_centre, PW_VAR(perspective), PW_VAR(size),
          PW_VAR(centre), PW_NAMED("near", camera->near), PW_VAR(centring));
  return centring;
}

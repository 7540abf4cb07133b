// Orthographic projection. The view volume is already a box, so it is only
// centred and scaled to the cube, with z reversed so that it grows with
// distance. w stays 1.
#include "projection/projection.h"
#include "projection/steps.h"

PwMat4 pw_orthographic(PwViewVolume volume, PwListener *listener) {
  float width = volume.right - volume.left;
  float height = volume.top - volume.bottom;
  float depth = volume.far - volume.near;
  PW_STEP(listener, pw_step_view_volume, PW_NAMED("perspective", (bool)false),
          PW_NAMED("right", volume.right), PW_NAMED("top", volume.top),
          PW_NAMED("near", volume.near), PW_NAMED("far", volume.far));

  PwMat4 projection = {{
      {2 / width, 0, 0, -(volume.right + volume.left) / width},
      {0, 2 / height, 0, -(volume.top + volume.bottom) / height},
      {0, 0, -2 / depth, -(volume.far + volume.near) / depth},
      {0, 0, 0, 1},
  }};
  PW_STEP(listener, pw_step_projection_matrix, PW_VAR(projection));
  return projection;
}

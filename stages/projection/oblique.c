// Cavalier and cabinet projection. The lines of sight are parallel, but meet
// the image plane at a slant. Shear the scene until they are square to it:
//
//   x' = x + k cos(angle) · depth      k is 1 for cavalier
//   y' = y + k sin(angle) · depth      and 1/2 for cabinet
//
// Depth is measured from the plane through the target, -z - distance, so that
// plane stays where it is. Whatever faces the camera keeps its true shape.
#include "projection/projection.h"
#include "projection/steps.h"

PwMat4 pw_oblique_shear(PwOblique oblique, float distance,
                        PwListener *listener) {
  PwVec2 slope = pw_oblique_slope(oblique);
  PwMat4 shear = {{
      {1, 0, -slope.x, -slope.x * distance},
      {0, 1, -slope.y, -slope.y * distance},
      {0, 0, 1, 0},
      {0, 0, 0, 1},
  }};
  PW_STEP(listener, pw_step_oblique,
          PW_NAMED("depth_scale", oblique.depth_scale),
          PW_NAMED("degrees", oblique.degrees), PW_VAR(distance), PW_VAR(slope),
          PW_VAR(shear));
  return shear;
}

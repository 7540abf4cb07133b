// Cylindrical mapping is the label on a tin: u is the angle round the axis, and
// v the height.
//
// At the seam u jumps from 1 to 0, so subtracting two pixels' u would give a
// huge footprint there and a blurred line. The derivative has no such jump:
//
//   d atan2(x, z) = (z dx - x dz) / (x² + z²)
#include "texturing/mapping.h"
#include "texturing/steps.h"

static const float TURN = (float)(2 * PW_PI);

static PwVec2 change(PwVec3 p, PwVec3 d) {
  float radius_squared = pw_max(p.x * p.x + p.z * p.z, 1e-12F);
  return (PwVec2){(p.z * d.x - p.x * d.z) / radius_squared / TURN, d.y / 2};
}

PwFootprint pw_cylindrical_mapping(PwPatch patch, int axis,
                                   PwListener *listener) {
  patch = pw_stand_upright(patch, axis);
  PwVec3 p = patch.centre;
  float angle = atan2f(p.x, p.z);
  PwVec2 uv = {0.5F + angle / TURN, (1 + p.y) / 2};
  PW_STEP(listener, pw_step_cylindrical_mapping, PW_NAMED("point", p),
          PW_VAR(axis), PW_VAR(angle), PW_VAR(uv));
  return (PwFootprint){uv, change(p, patch.per_x), change(p, patch.per_y)};
}

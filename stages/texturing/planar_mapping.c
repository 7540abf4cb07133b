// Planar mapping is a slide projector with parallel rays: one coordinate is
// dropped, and the other two are u and v. Faces along the rays get streaks.
#include "texturing/mapping.h"
#include "texturing/steps.h"

static PwVec2 half_along(const PwCubeSide *side, PwVec3 v) {
  return (PwVec2){pw_dot(v, side->right) / 2, pw_dot(v, side->up) / 2};
}

PwFootprint pw_project_on_side(PwPatch patch, const PwCubeSide *side) {
  PwVec2 from_middle = half_along(side, patch.centre);
  return (PwFootprint){{0.5F + from_middle.x, 0.5F + from_middle.y},
                       half_along(side, patch.per_x),
                       half_along(side, patch.per_y)};
}

PwFootprint pw_planar_mapping(PwPatch patch, int axis, PwListener *listener) {
  int side = 2 * axis;
  PwFootprint footprint = pw_project_on_side(patch, &pw_box_sides[side]);
  PW_STEP(listener, pw_step_planar_mapping, PW_NAMED("point", patch.centre),
          PW_VAR(side), PW_NAMED("uv", footprint.uv));
  return footprint;
}

// Box mapping has six projectors, and each point uses the one that its normal
// faces most. Nothing is streaked, but the pattern breaks where sides meet.
#include "texturing/mapping.h"
#include "texturing/steps.h"

const PwCubeSide pw_box_sides[PW_CUBE_FACES] = {
    {"+x", {1, 0, 0}, {0, 0, -1}, {0, 1, 0}},
    {"−x", {-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
    {"+y", {0, 1, 0}, {1, 0, 0}, {0, 0, -1}},
    {"−y", {0, -1, 0}, {1, 0, 0}, {0, 0, 1}},
    {"+z", {0, 0, 1}, {1, 0, 0}, {0, 1, 0}},
    {"−z", {0, 0, -1}, {-1, 0, 0}, {0, 1, 0}},
};

PwFootprint pw_box_mapping(PwPatch patch, PwVec3 normal, PwListener *listener) {
  int side = pw_side_towards(normal);
  PwFootprint footprint = pw_project_on_side(patch, &pw_box_sides[side]);
  PW_STEP(listener, pw_step_box_mapping, PW_NAMED("point", patch.centre),
          PW_NAMED("normal", pw_normalize(normal)), PW_VAR(side),
          PW_NAMED("uv", footprint.uv));
  return footprint;
}

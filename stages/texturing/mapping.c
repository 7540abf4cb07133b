// What the mappings share.
#include "texturing/mapping.h"

#include "texturing/steps.h"

static PwVec3 upright(PwVec3 v, int axis) {
  return (PwVec3){pw_component(v, (axis + 2) % 3), pw_component(v, axis),
                  pw_component(v, (axis + 1) % 3)};
}

PwPatch pw_stand_upright(PwPatch patch, int axis) {
  return (PwPatch){upright(patch.centre, axis), upright(patch.per_x, axis),
                   upright(patch.per_y, axis)};
}

static PwFootprint on_proxy(const PwMapping *mapping, PwPatch patch,
                            PwVec3 normal, PwListener *listener) {
  switch (mapping->type) {
  case PW_MAPPING_CYLINDRICAL:
    return pw_cylindrical_mapping(patch, mapping->axis, listener);
  case PW_MAPPING_SPHERICAL:
    return pw_spherical_mapping(patch, mapping->axis, listener);
  case PW_MAPPING_BOX:
    return pw_box_mapping(patch, normal, listener);
  default:
    return pw_planar_mapping(patch, mapping->axis, listener);
  }
}

PwFootprint pw_map_patch(const PwMapping *mapping, PwPatch patch, PwVec3 normal,
                         PwListener *listener) {
  PwFootprint once = on_proxy(mapping, patch, normal, listener);
  PwFootprint footprint = {.uv = pw_repeat_uv(mapping, once.uv)};
  PW_STEP(listener, pw_step_mapped_uv, PW_NAMED("on_proxy", once.uv),
          PW_NAMED("repeat", mapping->repeat), PW_NAMED("uv", footprint.uv));
  footprint.per_x = pw_repeat_uv(mapping, once.per_x);
  footprint.per_y = pw_repeat_uv(mapping, once.per_y);
  PW_STEP(listener, pw_step_footprint, PW_NAMED("uv", footprint.uv),
          PW_NAMED("per_x", footprint.per_x),
          PW_NAMED("per_y", footprint.per_y));
  return footprint;
}

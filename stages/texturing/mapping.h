// Two-part mapping gives uv to a surface that has none. The texture is put on a
// simple shape round the object, the proxy, and each point takes the uv of the
// place on the proxy that a ray from it reaches.
//
// Points are in the proxy's space, where the object reaches from -1 to 1. On
// the built-in shape of the same name, each mapping gives the shape's own uv.
#ifndef PW_TEXTURING_MAPPING_H
#define PW_TEXTURING_MAPPING_H

#include "texturing/texturing.h"

// A point or direction, and how it changes for a step of one pixel to the right
// and one down.
typedef struct {
  PwVec3 centre, per_x, per_y;
} PwPatch;

// One side of a cube, and the directions in which u and v grow on it.
typedef struct {
  const char *name;
  PwVec3 out, right, up;
} PwCubeSide;

// The side that a direction points at most: 0 to 5 for +x, -x, +y, -y, +z, -z.
static inline int pw_side_towards(PwVec3 direction) {
  int axis = pw_longest_axis(direction);
  return 2 * axis + (pw_component(direction, axis) < 0);
}

// As seen from outside.
extern const PwCubeSide pw_box_sides[PW_CUBE_FACES];

// Projects straight on to a side.
PwFootprint pw_project_on_side(PwPatch patch, const PwCubeSide *side);

PwFootprint pw_planar_mapping(PwPatch patch, int axis, PwListener *listener);
PwFootprint pw_box_mapping(PwPatch patch, PwVec3 normal, PwListener *listener);
// These two turn about `axis`. About y, their seam is at -z.
PwFootprint pw_cylindrical_mapping(PwPatch patch, int axis,
                                   PwListener *listener);
PwFootprint pw_spherical_mapping(PwPatch patch, int axis, PwListener *listener);

// Renames the coordinates, in rotation, so that `axis` becomes y.
PwPatch pw_stand_upright(PwPatch patch, int axis);

// Any of the four, repeated as the material asks. `normal` has any length.
PwFootprint pw_map_patch(const PwMapping *mapping, PwPatch patch, PwVec3 normal,
                         PwListener *listener);

static inline PwVec2 pw_repeat_uv(const PwMapping *mapping, PwVec2 uv) {
  return (PwVec2){uv.x * mapping->repeat.x, uv.y * mapping->repeat.y};
}

#endif

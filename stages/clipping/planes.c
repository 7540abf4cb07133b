// The six planes of the view volume, in clip space.
#include "clipping/clipping.h"

const char *pw_plane_name(PwPlane plane) {
  static const char *const names[PW_PLANE_COUNT] = {"near",  "far",    "left",
                                                    "right", "bottom", "top"};
  return names[plane];
}

PwVec4 pw_plane_normal(PwPlane plane) {
  static const PwVec4 normals[PW_PLANE_COUNT] = {{0, 0, -1, -1}, {0, 0, 1, -1},
                                                 {-1, 0, 0, -1}, {1, 0, 0, -1},
                                                 {0, -1, 0, -1}, {0, 1, 0, -1}};
  return normals[plane];
}

double pw_plane_distance(PwPlane plane, PwVec4 position_clip) {
  double w = position_clip.w;
  switch (plane) {
  case PW_PLANE_NEAR:
    return w + position_clip.z;
  case PW_PLANE_FAR:
    return w - position_clip.z;
  case PW_PLANE_LEFT:
    return w + position_clip.x;
  case PW_PLANE_RIGHT:
    return w - position_clip.x;
  case PW_PLANE_BOTTOM:
    return w + position_clip.y;
  default:
    return w - position_clip.y;
  }
}

// Always working from the inside vertex to the outside one makes neighbouring
// faces round alike, though they walk their shared edge in opposite directions.
PwVertex pw_plane_crossing(PwPlane plane, const PwVertex *inside,
                           const PwVertex *outside) {
  double d_in = pw_plane_distance(plane, inside->position_clip);
  double d_out = pw_plane_distance(plane, outside->position_clip);
  PwVertex crossing = pw_vertex_between(inside, outside, d_in / (d_in - d_out));

  // Rounding may have left it a hair outside, so put it exactly on the plane.
  PwVec4 *p = &crossing.position_clip;
  float *const coordinates[3] = {&p->z, &p->x, &p->y};
  *coordinates[plane / 2] = plane % 2 == 0 ? -p->w : p->w;
  return crossing;
}

// What one face adds to the normal at one of its corners. The first four are
// Phong's. Only the angle stays the same however the faces are cut up.
#include "modelview/modelview.h"

// The two edges that leave the corner, passing over any of no length.
static void edges_at(const PwMesh *mesh, uint32_t face, PwVec3 corner,
                     PwVec3 edges[2]) {
  const uint32_t *corners = pw_mesh_face(mesh, face);
  int count = pw_mesh_corner_count(mesh, face);
  PwVec3 previous = pw_sub(mesh->positions[corners[count - 1]], corner);
  for (int i = 0; i < count; i++) {
    PwVec3 offset = pw_sub(mesh->positions[corners[i]], corner);
    if (pw_is_zero(previous) && !pw_is_zero(offset))
      edges[mesh->reversed] = offset;
    if (!pw_is_zero(previous) && pw_is_zero(offset))
      edges[!mesh->reversed] = previous;
    previous = offset;
  }
}

PwVec3 pw_weighted_normal(const PwMesh *mesh, uint32_t face, PwVec3 corner,
                          PwVec3 area_normal) {
  if (mesh->weighting == PW_WEIGHT_AREA)
    return area_normal;
  if (mesh->weighting == PW_WEIGHT_EQUAL)
    return pw_normalize(area_normal);
  if (mesh->weighting == PW_WEIGHT_AREA_PER_EDGE)
    return pw_scale(area_normal, 1 / (float)pw_mesh_corner_count(mesh, face));

  PwVec3 edges[2] = {{0, 0, 0}, {0, 0, 0}};
  edges_at(mesh, face, corner, edges);
  PwVec3 unit = pw_normalize(area_normal);
  PwVec3 cross = pw_cross(edges[0], edges[1]);
  // At a corner of more than 180°, the cross product points out of the back.
  bool reflex = pw_dot(cross, unit) < 0;
  if (mesh->weighting == PW_WEIGHT_EDGE_CROSS)
    return reflex ? pw_negate(cross) : cross;
  float angle = atan2f(pw_length(cross), pw_dot(edges[0], edges[1]));
  return pw_scale(unit, reflex ? 2 * (float)PW_PI - angle : angle);
}

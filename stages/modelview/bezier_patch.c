// De Casteljau's algorithm for a patch. Find the point (u, v) in each cell of
// the control net, which gives a net with one row and column fewer: 4x4, 3x3,
// 2x2 and then the point on the surface. The last cell touches the surface
// there, so it gives the two tangents, and their cross product is the normal.
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

static PwMeshPoint reduce_net(const PwBezierPatch *patch, PwVec2 uv,
                              PwListener *listener) {
  PwVec3 points[9 + 4 + 1]; // every level, one after another
  int count = 0;
  const PwVec3 *net = (const PwVec3 *)patch->points;
  PwVec3 normal = pw_grey(0);
  for (int side = 3; side >= 1; side--) {
    PwVec3 *next = &points[count];
    for (int i = 0; i < side * side; i++) {
      const PwVec3 *low = &net[i / side * (side + 1) + i % side];
      const PwVec3 *high = low + side + 1;
      points[count++] = pw_mix3(pw_mix3(low[0], low[1], uv.x),
                                pw_mix3(high[0], high[1], uv.x), uv.y);
    }
    if (side == 1) {
      PwVec3 per_u =
          pw_mix3(pw_sub(net[1], net[0]), pw_sub(net[3], net[2]), uv.y);
      PwVec3 per_v =
          pw_mix3(pw_sub(net[2], net[0]), pw_sub(net[3], net[1]), uv.x);
      normal = pw_normalize(pw_cross(per_u, per_v));
    }
    PW_STEP(listener, pw_step_patch_level, PW_NAMED("level", 4 - side),
            PW_VAR(uv), PW_LIST("controls", (const PwVec3 *)patch->points, 16),
            PW_LIST("points", points, count), PW_VAR(normal));
    net = next;
  }
  return (PwMeshPoint){net[0], normal};
}

PwMeshPoint pw_patch_point(const PwBezierPatch *patch, PwVec2 uv,
                           PwListener *listener) {
  PwMeshPoint point = reduce_net(patch, uv, listener);
  // Where control points coincide a tangent vanishes, so look a little way in.
  if (pw_is_zero(point.normal))
    point.normal =
        reduce_net(patch, pw_mix2(uv, (PwVec2){0.5F, 0.5F}, 0.01), NULL).normal;
  return point;
}

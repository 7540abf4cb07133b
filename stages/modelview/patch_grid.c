// How finely to cut a patch. A chord over 1/n of a cubic strays from it by at
// most |f''| / 8n², and the control points' second differences bound f''.
//
// Neighbours that are cut differently would crack apart. So each edge chooses
// its own steps from its own four control points, which both patches have, and
// the grid's outermost points slide along the edge to the nearest of those.
#include "common/box.h"
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

// An edge may use only this much of the tolerance. The rest is left for the
// triangles that join it to the inside.
static const float EDGE_SHARE = 0.25F;

// The same in either direction, bit for bit.
static float curvature(PwVec3 a, PwVec3 b, PwVec3 c, PwVec3 d) {
  return 6 * pw_max(pw_length(pw_along(pw_add(a, c), b, -2)),
                    pw_length(pw_along(pw_add(b, d), c, -2)));
}

static int steps_for(float bound, float tolerance) {
  int steps = 1;
  while (steps < PW_MAX_PATCH_STEPS &&
         bound > 8 * (float)(steps * steps) * tolerance)
    steps *= 2;
  return steps;
}

PwPatchGrid pw_patch_grid(const PwBezierPatch *patch, float tolerance,
                          bool stitched, PwListener *listener) {
  const PwVec3(*p)[4] = patch->points;
  float rows[4];
  float columns[4];
  PwVec3 most = pw_grey(0); // of f_uu, f_vv and f_uv
  for (int i = 0; i < 4; i++) {
    rows[i] = curvature(p[i][0], p[i][1], p[i][2], p[i][3]);
    columns[i] = curvature(p[0][i], p[1][i], p[2][i], p[3][i]);
    most =
        (PwVec3){pw_max(most.x, rows[i]), pw_max(most.y, columns[i]), most.z};
    for (int k = 0; i < 3 && k < 3; k++)
      most.z = pw_max(most.z,
                      9 * pw_length(pw_sub(pw_add(p[i][k], p[i + 1][k + 1]),
                                           pw_add(p[i][k + 1], p[i + 1][k]))));
  }
  float bound = most.x + most.y + 2 * most.z;
  PwPatchGrid grid = {.inside = steps_for(bound, tolerance)};
  const float edges[4] = {rows[0], columns[3], rows[3], columns[0]};
  for (int i = 0; i < 4; i++) {
    grid.edges[i] = steps_for(edges[i], EDGE_SHARE * tolerance);
    grid.inside = pw_max_int(grid.inside, grid.edges[i]);
  }
  for (int i = 0; i < 4 && !stitched; i++)
    grid.edges[i] = grid.inside;
  PW_STEP(listener, pw_step_patch_grid, PW_VAR(bound), PW_VAR(tolerance),
          PW_VAR(stitched), PW_NAMED("inside", grid.inside),
          PW_NAMED("edges", ((PwVec4){grid.edges[0], grid.edges[1],
                                      grid.edges[2], grid.edges[3]})),
          PW_LIST("controls", (const PwVec3 *)patch->points, 16));
  return grid;
}

static float nearest_step(float t, int steps) {
  return roundf(t * (float)steps) / (float)steps;
}

PwVec2 pw_grid_point(const PwPatchGrid *grid, int column, int row) {
  int n = grid->inside;
  PwVec2 uv = {(float)column / (float)n, (float)row / (float)n};
  if (row % n == 0)
    uv.x = nearest_step(uv.x, grid->edges[row ? PW_EDGE_TOP : PW_EDGE_BOTTOM]);
  if (column % n == 0)
    uv.y =
        nearest_step(uv.y, grid->edges[column ? PW_EDGE_RIGHT : PW_EDGE_LEFT]);
  return uv;
}

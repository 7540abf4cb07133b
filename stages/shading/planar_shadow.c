// Blinn's planar shadows. The line from the light L through a point P meets the
// plane n at (n·L) P - (n·P) L, in homogeneous coordinates. That is linear in
// P, so one matrix flattens a whole object into its shadow:
//
//   M = (n·L) I - L nᵀ
#include "shading/shadow_steps.h"
#include "shading/shadows.h"

PwShadowPlane pw_shadow_plane(PwVec3 point, PwVec3 normal, PwVec4 light,
                              PwListener *listener) {
  PwVec3 up = pw_normalize(normal);
  if (pw_dot(up, pw_towards(light, point)) < 0)
    up = pw_negate(up);
  const float n[4] = {up.x, up.y, up.z, -pw_dot(up, point)};
  const float l[4] = {light.x, light.y, light.z, light.w};
  float height = pw_row_times(n, light);

  PwMat4 matrix;
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      matrix.m[row][column] = (row == column ? height : 0) - l[row] * n[column];
  PwVec4 plane = {n[0], n[1], n[2], n[3]};
  PW_STEP(listener, pw_step_shadow_matrix, PW_VAR(point), PW_VAR(plane),
          PW_VAR(light), PW_VAR(height), PW_VAR(matrix));
  return (PwShadowPlane){plane, light, height, matrix};
}

void pw_flatten(const PwShadowPlane *plane, const PwVec3 *caster, int count,
                PwVec4 *shadow, PwListener *listener) {
  for (int i = 0; i < count; i++)
    shadow[i] = pw_transform(&plane->matrix, pw_point(caster[i]));
  PW_STEP(listener, pw_step_flatten, PW_NAMED("plane", plane->plane),
          PW_NAMED("light", plane->light), PW_LIST("caster", caster, count),
          PW_LIST("shadow", shadow, count));
}

// Only the receiver's own pixels are darkened, and each just once.
bool pw_planar_shadow_test(PwCovers *shadows, PwListener *listener) {
  PwCover cover = {.caster = PW_NO_PRIMITIVE};
  bool lit = !shadows || !shadows->next(shadows, &cover);
  PW_STEP(listener, pw_step_planar_test,
          PW_NAMED("receives", (bool)(shadows != NULL)), PW_VAR(lit),
          PW_NAMED("caster", cover.caster),
          PW_LIST("outline", cover.outline, cover.corner_count));
  return lit;
}

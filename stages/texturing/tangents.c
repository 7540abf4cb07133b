// The directions of u and v on the surface. Each step is Pu·du + Pv·dv, so two
// steps make two equations for Pu and Pv.
#include "texturing/relief.h"

static PwVec3 flattened(PwVec3 v, PwVec3 normal) {
  return pw_along(v, normal, -pw_dot(v, normal));
}

bool pw_find_tangents(PwVec3 normal, const PwVec3 steps[2],
                      const PwVec2 uv_steps[2], PwTangents *tangents) {
  PwVec2 a = uv_steps[0];
  PwVec2 b = uv_steps[1];
  float determinant = a.x * b.y - a.y * b.x;
  if (determinant == 0)
    return false;
  // A smoothed normal is not the triangle's own, so the steps are made level.
  PwVec3 first = pw_scale(flattened(steps[0], normal), 1 / determinant);
  PwVec3 second = pw_scale(flattened(steps[1], normal), 1 / determinant);
  *tangents = (PwTangents){normal, pw_along(pw_scale(first, b.y), second, -a.y),
                           pw_along(pw_scale(second, a.x), first, -b.x)};
  return isnormal(
      pw_dot(pw_cross(tangents->along_u, tangents->along_v), normal));
}

// Gloss. A surface that is not quite smooth sends each ray a little way off the
// perfect direction. The mean of many such rays is a blurred reflection, which
// stays sharp only where the thing reflected is close.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

PwVec3 pw_gloss(const PwHit *hit, PwVec3 perfect, float degrees, PwVec2 square,
                PwListener *listener) {
  float radius = (float)tan(pw_radians(degrees));
  PwVec3 direction =
      pw_normalize(pw_add(perfect, pw_point_on_disc(square, perfect, radius)));

  // Any part of the cone that dips through the surface is folded back.
  PwVec3 normal = hit->plane_normal;
  if (pw_dot(direction, normal) * pw_dot(perfect, normal) < 0)
    direction = pw_reflect(direction, normal);
  PW_STEP(listener, pw_step_gloss, PW_NAMED("position", hit->point.position),
          PW_VAR(perfect), PW_VAR(degrees), PW_VAR(direction));
  return direction;
}

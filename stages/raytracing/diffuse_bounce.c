// A matte surface gathers light from every direction, in proportion to the
// cosine with its normal. Choose directions in that same proportion, and the
// cosine cancels: each ray just counts for the surface's colour. Points spread
// evenly over a disc, then lifted onto the hemisphere above it, do exactly so.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

PwVec3 pw_diffuse_direction(const PwHit *hit, PwVec3 normal, PwVec2 square,
                            PwListener *listener) {
  PwVec3 on_disc = pw_point_on_disc(square, normal, 1);
  float cosine = sqrtf(pw_max(1 - pw_dot(on_disc, on_disc), 0));
  PwVec3 direction = pw_normalize(pw_along(on_disc, normal, cosine));

  // A smoothed normal can tip the hemisphere through the true surface.
  if (pw_dot(direction, hit->plane_normal) < 0)
    direction = pw_reflect(direction, hit->plane_normal);
  PW_STEP(listener, pw_step_diffuse_bounce,
          PW_NAMED("position", hit->point.position), PW_VAR(normal),
          PW_VAR(cosine), PW_VAR(direction));
  return direction;
}

// Motion blur. Each sample has its own moment while the shutter is open, and
// all its rays meet the objects where they are then. Targets are stored as they
// stand at time 0, so take the rays back by the object's motion, and bring the
// hit forward again.
#include "raytracing/ray_tree.h"
#include "raytracing/sample_steps.h"

PwHit pw_describe_moving_hit(PwSearch search, const PwBranch *branch,
                             PwListener *listener) {
  PwVec3 shift = pw_target_shift(search.targets, search.target, search.time);
  PwRay neighbours[2] = {branch->neighbours[0], branch->neighbours[1]};
  for (int i = 0; i < 2; i++)
    neighbours[i].origin = pw_sub(neighbours[i].origin, shift);
  search.ray.origin = pw_sub(search.ray.origin, shift);
  PwHit hit =
      pw_describe_hit(&search, branch->has_neighbours ? neighbours : NULL);
  if (pw_is_zero(shift))
    return hit;

  hit.margin += PW_RAY_MARGIN * pw_length(shift);
  hit.point.position = pw_add(hit.point.position, shift);
  PW_STEP(listener, pw_step_moved_hit, PW_NAMED("target", hit.primitive),
          PW_NAMED("time", search.time), PW_VAR(shift),
          PW_NAMED("position", hit.point.position));
  return hit;
}

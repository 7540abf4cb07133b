// A texture is filtered to the patch between a ray and its two neighbours. To
// know that patch in a mirror or through glass, bounce the neighbours too: each
// from where it meets the tangent plane, about the normal that the surface has
// there. A flat mirror lets them go on spreading; a ball spreads them faster.
#include "raytracing/ray_tree.h"

static PwVec3 bounced(const PwWays *ways, PwRayType type, PwVec3 in,
                      PwVec3 normal) {
  if (type == PW_RAY_STRAIGHT)
    return in;
  if (type == PW_RAY_REFLECTED)
    return pw_reflect(in, normal);
  PwVec3 through = ways->through; // kept if the neighbour cannot get through
  pw_refract(in, normal, ways->ratio, &through, NULL);
  return through;
}

void pw_carry_neighbours(const PwTracer *tracer, const PwBranch *from,
                         const PwWays *ways, PwBranch *next) {
  PwHitShader *shader = tracer->shader;
  next->has_neighbours =
      from->has_neighbours && shader->turning && next->type != PW_RAY_DIFFUSE;
  if (!next->has_neighbours)
    return;
  const PwHit *hit = ways->hit;
  PwVec3 turns[2];
  shader->turning(shader, hit, turns);

  // If gloss knocked the ray aside, its neighbours go with it.
  PwVec3 aside =
      pw_sub(next->ray.direction,
             bounced(ways, next->type, from->ray.direction, ways->normal));
  for (int i = 0; i < 2; i++) {
    PwVec3 normal = pw_normalize(pw_add(ways->normal, turns[i]));
    PwVec3 out =
        bounced(ways, next->type, from->neighbours[i].direction, normal);
    next->neighbours[i] =
        (PwRay){pw_add(hit->point.position, hit->offsets[i]),
                pw_normalize(pw_add(out, aside)), 0, INFINITY};
  }
}

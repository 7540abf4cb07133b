// Shares a hit's colour out among the rays that can go on from it.
#include "raytracing/fresnel_share.h"
#include "raytracing/ray_tree.h"

// Near a silhouette a smoothed or bumped normal can face away from the ray, or
// lean so far that the mirror ray would go through the surface. The true one
// cannot.
static PwVec3 bounce_normal(const PwHit *hit, PwVec3 smooth, PwVec3 in) {
  bool usable = pw_dot(in, smooth) < 0 &&
                pw_dot(pw_reflect(in, smooth), hit->plane_normal) > 0;
  return usable ? smooth : hit->plane_normal;
}

PwWays pw_ways_on(const PwTracer *tracer, const PwHit *hit, PwVec3 normal,
                  PwListener *listener) {
  const PwMaterial *material = &tracer->scene->materials[hit->material];
  PwVec3 in = pw_negate(hit->point.to_eye);
  PwWays ways = {.hit = hit, .normal = bounce_normal(hit, normal, in)};
  float turned_back = 0; // the share of `transmit` that is reflected after all
  if (material->transmit > 0) {
    ways.ratio = hit->from_behind ? material->ior : 1 / material->ior;
    ways.refracts = tracer->kit->refract(in, ways.normal, ways.ratio,
                                         &ways.through, listener);
    if (!ways.refracts) // total internal reflection
      turned_back = 1;
    else if (tracer->kit->fresnel)
      turned_back =
          pw_fresnel_share(-pw_dot(in, ways.normal), ways.ratio, listener);
  }
  float opacity = 1 - material->transparency;
  ways.shares[PW_RAY_REFRACTED] =
      opacity * material->transmit * (1 - turned_back);
  ways.shares[PW_RAY_REFLECTED] =
      opacity * (material->reflect + material->transmit * turned_back);
  ways.shares[PW_RAY_STRAIGHT] = material->transparency;
  return ways;
}

PwRayType pw_choose_way(const float odds[PW_RAY_EYE], float draw) {
  PwRayType chosen = PW_RAY_DIFFUSE;
  for (PwRayType type = 0; type < PW_RAY_EYE && draw >= 0; type++)
    if (odds[type] > 0) {
      chosen = type;
      draw -= odds[type];
    }
  return chosen;
}

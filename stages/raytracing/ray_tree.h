// What Whitted's tracer and the path tracer share: following one ray, and the
// ways on from where it hits.
#ifndef PW_RAYTRACING_RAY_TREE_H
#define PW_RAYTRACING_RAY_TREE_H

#include "raytracing/raytracing.h"

typedef enum {
  PW_RAY_REFRACTED,
  PW_RAY_REFLECTED,
  PW_RAY_STRAIGHT, // through a surface that is not opaque
  PW_RAY_DIFFUSE,
  PW_RAY_EYE,
} PwRayType;

// A ray, and its place in its pixel's tree.
typedef struct {
  PwRayType type;
  int id, parent, depth;
  float weight; // how much of the sample's colour is this ray's
  bool weighed; // the weight decides something, so the tree shows it
  PwRay ray;
  // These are never traced. They only measure the pixel for texturing.
  bool has_neighbours;
  PwRay neighbours[2];
} PwBranch;

const char *pw_ray_type_name(PwRayType type);

// The values that place a step on the tree.
#define PW_BRANCH(branch)                                                      \
  PW_NAMED("ray", (branch)->id), PW_NAMED("parent", (branch)->parent),         \
      PW_NAMED("type", pw_ray_type_name((branch)->type)),                      \
      PW_NAMED("weight", (branch)->weight),                                    \
      PW_NAMED("weighed", (branch)->weighed)

// False if the ray hits nothing.
bool pw_follow(PwTracer *tracer, const PwBranch *branch, PwHit *hit,
               PwListener *listener);

// Like pw_describe_hit, for targets that have motion.
PwHit pw_describe_moving_hit(PwSearch search, const PwBranch *branch,
                             PwListener *listener);

// Where light can come to a hit from, other than diffusely.
typedef struct {
  const PwHit *hit;
  PwVec3 normal; // that the rays bounce about
  float ratio;   // of the indices
  bool refracts;
  PwVec3 through;               // the refracted direction
  float shares[PW_RAY_DIFFUSE]; // of the colour, by type of ray
} PwWays;

// `normal` is the one that the hit was lit with.
PwWays pw_ways_on(const PwTracer *tracer, const PwHit *hit, PwVec3 normal,
                  PwListener *listener);

// Lays the odds end to end, and finds the type whose stretch holds `draw`.
PwRayType pw_choose_way(const float odds[PW_RAY_EYE], float draw);

// Makes the next ray, unless it would be too deep or count for too little.
bool pw_branch_off(PwTracer *tracer, const PwBranch *from, const PwWays *ways,
                   PwRayType type, float weight, PwBranch *next,
                   PwListener *listener);

// Gives `next` the neighbours of `from`, bounced as it was.
void pw_carry_neighbours(const PwTracer *tracer, const PwBranch *from,
                         const PwWays *ways, PwBranch *next);

// Each turns a point of the unit square into a direction of unit length.
PwVec3 pw_gloss(const PwHit *hit, PwVec3 perfect, float degrees, PwVec2 square,
                PwListener *listener);
PwVec3 pw_diffuse_direction(const PwHit *hit, PwVec3 normal, PwVec2 square,
                            PwListener *listener);

// The colour that an eye ray sees, by each method.
PwVec3 pw_whitted(PwTracer *tracer, const PwBranch *branch,
                  PwListener *listener);
PwVec3 pw_path(PwTracer *tracer, const PwBranch *eye, PwListener *listener);

// One of a pixel's several samples, at a point of the image.
PwVec3 pw_trace_sample(PwTracer *tracer, PwVec2 point, PwListener *listener);

PwVec3 pw_adaptive_pixel(PwTracer *tracer, PwPixel pixel, PwListener *listener);

// What one shadow ray to the lamps brings to a white, matte hit. `alone` says
// that no diffuse ray will follow, which could have found them too.
PwVec3 pw_light_from_lamps(PwTracer *tracer, const PwHit *hit, PwVec3 normal,
                           int parent_ray, bool alone, PwListener *listener);
// How much of a glow counts when a diffuse ray finds it. The ray left `from`
// with that cosine to the normal.
float pw_share_of_glow(const PwTracer *tracer, const PwHit *hit, PwVec3 from,
                       float cosine);

#endif

// What there is to hit, and what a ray has found.
#ifndef PW_RAYTRACING_TARGETS_H
#define PW_RAYTRACING_TARGETS_H

#include "common/geometry.h"
#include "common/surface.h"
#include "raytracing/accelerators.h"

typedef struct {
  PwVec3 positions[3];
  uint32_t face;
  PwCorners corners;
} PwRayTriangle;

typedef struct {
  PwSphere sphere;
  PwMat4 object_from_eye;
} PwRaySphere;

// The targets first..end.
typedef struct {
  uint32_t first, end;
} PwTargetRange;

// Targets are numbered: the triangles first, then the spheres.
struct PwTargets {
  const PwGeometry *geometry;
  PwRayTriangle *triangles;
  uint32_t triangle_count;
  PwRaySphere *spheres;
  uint32_t sphere_count;
  PwTargetRange *by_face;
  PwVec3 *motion; // by primitive, in eye space; NULL if nothing moves
  PwIndex index;
};

// Splits a flat polygon into count - 2 triangles, using `ring` as scratch.
typedef void PwTriangulate(const PwVec2 *polygon, int count, uint16_t *ring,
                           PwCorners *triangles, PwListener *listener);

// Returns false when memory runs out. The geometry must outlive `targets`.
bool pw_targets_create(PwTargets *targets, const PwGeometry *geometry,
                       PwTriangulate *triangulate);
void pw_targets_destroy(PwTargets *targets);

static inline uint32_t pw_target_count(const PwTargets *targets) {
  return targets->triangle_count + targets->sphere_count;
}

// What rays hit in place of one of the geometry's faces: its triangles, or the
// exact shape that it is part of. Empty for a line or a point.
PwTargetRange pw_targets_of_face(const PwTargets *targets, uint32_t face);

// It holds the target at every moment of its motion.
PwBox pw_target_box(const PwTargets *targets, uint32_t target);
int32_t pw_target_primitive(const PwTargets *targets, uint32_t target);

// How far a target has moved by a time from 0 to 1. Only if there is motion.
static inline PwVec3 pw_target_shift(const PwTargets *targets, uint32_t target,
                                     float time) {
  return pw_scale(targets->motion[pw_target_primitive(targets, target)], time);
}

// --- Searching ---

typedef struct PwRaytracingKit PwRaytracingKit;

// One ray's search. Each hit shortens ray.t_max to the hit's own distance.
struct PwSearch {
  const PwRaytracingKit *kit;
  const PwTargets *targets;
  PwRay ray;
  bool any_will_do; // stop at the first hit, as a shadow ray can
  float time;       // from 0 to 1, for targets that move
  bool found;
  uint32_t target;
  PwVec3 weights;
  uint32_t tests; // of boxes and targets
};

static inline bool pw_search_is_over(const PwSearch *search) {
  return search->found && search->any_will_do;
}

void pw_try_target(PwSearch *search, uint32_t target, PwListener *listener);

// Floats are good to about 1e-7 of the numbers involved; this leaves room.
#define PW_RAY_MARGIN 4e-6F

// The surface that a search found.
typedef struct {
  int32_t primitive, material;
  PwSurfacePoint point; // its normal is reversed if the back was hit
  PwVec3 plane_normal;  // the true surface's, on the ray's side
  bool from_behind;
  float margin; // how far off the surface a new ray must start
  PwFootprint footprint;
  PwVec3 vertex_color;
  uint32_t target;
  PwVec3 weights; // of a triangle's corners
  // From the point to where the neighbouring rays meet its tangent plane.
  PwVec3 offsets[2];
} PwHit;

// `neighbours` are the rays one pixel right and one down, or NULL, which gives
// a footprint of no size.
PwHit pw_describe_hit(const PwSearch *search, const PwRay neighbours[2]);

#endif

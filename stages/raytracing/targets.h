// What there is to hit, and what a ray has found.
#ifndef PW_RAYTRACING_TARGETS_H
#define PW_RAYTRACING_TARGETS_H

#include "common/geometry.h"
#include "common/surface.h"
#include "raytracing/accelerators.h"
#include "raytracing/spans.h"

typedef struct {
  PwVec3 positions[3];
  uint32_t face;
  PwCorners corners;
} PwRayTriangle;

typedef struct {
  PwSphere sphere;
  PwMat4 object_from_eye;
} PwRaySphere;

// A flat face that is concave or has many corners.
typedef struct {
  uint32_t face;
  PwVec3 normal;
  int axis; // the one that it faces most
  int corner_count;
  PwVec3 *corners;
  PwVec2 *outline;          // the corners, without that axis
  PwRayTriangle *triangles; // only to describe a hit
  PwBox box;
} PwRayPolygon;

typedef struct {
  PwExactShape exact;
  PwMat4 object_from_eye;
  bool flattened; // so that there is no such matrix
  uint32_t end;   // its parts, and theirs, follow it up to here
  PwBox box;
  float margin;    // see PwHit
  PwTargets *mesh; // the triangles of a PW_FORM_MESH
  bool clockwise;  // as they are seen from outside
} PwRayShape;

// The targets first..end.
typedef struct {
  uint32_t first, end;
} PwTargetRange;

// Targets are numbered in this order: triangles, spheres, polygons, wholes.
struct PwTargets {
  const PwGeometry *geometry;
  PwRayTriangle *triangles;
  uint32_t triangle_count;
  PwRaySphere *spheres;
  uint32_t sphere_count;
  PwRayPolygon *polygons;
  uint32_t polygon_count;
  PwRayShape *shapes;
  uint32_t shape_count;
  uint32_t *wholes; // the shapes that are not parts of others
  uint32_t whole_count;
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
  return targets->triangle_count + targets->sphere_count +
         targets->polygon_count + targets->whole_count;
}

// All but one are NULL.
typedef struct {
  const PwRayTriangle *triangle;
  const PwRaySphere *sphere;
  const PwRayPolygon *polygon;
  const PwRayShape *shape;
} PwTarget;

static inline PwTarget pw_target(const PwTargets *targets, uint32_t number) {
  if (number < targets->triangle_count)
    return (PwTarget){.triangle = &targets->triangles[number]};
  number -= targets->triangle_count;
  if (number < targets->sphere_count)
    return (PwTarget){.sphere = &targets->spheres[number]};
  number -= targets->sphere_count;
  if (number < targets->polygon_count)
    return (PwTarget){.polygon = &targets->polygons[number]};
  number -= targets->polygon_count;
  return (PwTarget){.shape = &targets->shapes[targets->wholes[number]]};
}

// What rays hit in place of one of the geometry's faces: its triangles, or the
// exact shape that it is part of. Empty for a line or a point.
PwTargetRange pw_targets_of_face(const PwTargets *targets, uint32_t face);

// It holds the target at every moment of its motion.
PwBox pw_target_box(const PwTargets *targets, uint32_t target);
// For CSG, that of its first part.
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
  PwShapeSide at; // these two are for shapes
  bool leaving;
};

static inline bool pw_search_is_over(const PwSearch *search) {
  return search->found && search->any_will_do;
}

void pw_try_target(PwSearch *search, uint32_t target, PwListener *listener);

// For CSG, that of the part which was hit.
int32_t pw_found_primitive(const PwSearch *search);

// A point of an exact shape, in its own space.
typedef struct {
  const PwForm *form;
  const PwMat4 *object_from_eye;
  uint32_t side;
  PwVec3 point;
} PwInstancePoint;

// For another `point` near that one: the outward normal in eye space, and how
// far its uv is from `uv`.
PwVec3 pw_instance_normal(const PwInstancePoint *at, PwVec3 point);
PwVec2 pw_instance_uv_change(const PwInstancePoint *at, PwVec2 uv,
                             PwVec3 point);
// How the weights of a triangle's corners change over a step in its plane.
PwVec3 pw_weight_change(const PwVec3 *corners, PwVec3 step);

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
  const PwRayTriangle *triangle; // NULL on an exact shape
  PwVec3 weights;                // of its corners
  PwInstancePoint instance;      // if there is no triangle
  // From the point to where the neighbouring rays meet its tangent plane.
  PwVec3 offsets[2];
} PwHit;

// `neighbours` are the rays one pixel right and one down, or NULL, which gives
// a footprint of no size.
PwHit pw_describe_hit(const PwSearch *search, const PwRay neighbours[2]);

#endif

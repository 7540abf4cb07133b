// Ray tracing: follows a ray from the eye through each pixel, and on through
// mirrors and glass.
//
// In:  modelview's geometry, in eye space, with polygons cut into triangles.
// Out: for each pixel, the first thing hit and the colour.
//
// Eye rays pass through the rasterizer's samples and obey near and far; other
// rays go any distance. Rays hit both sides of a surface, and never lines or
// points. Spheres are exact. Of two hits at one distance, the lower-numbered
// target wins, so every accelerator gives the same answer.
#ifndef PW_RAYTRACING_RAYTRACING_H
#define PW_RAYTRACING_RAYTRACING_H

#include "common/geometry.h"
#include "common/scene.h"
#include "common/surface.h"

// --- Rays ---

// The points origin + t · direction with t_min <= t <= t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

// The ray, of unit direction, through a point of the image given in pixels.
PwRay pw_eye_ray(const PwCamera *camera, PwSize image, PwVec2 point,
                 PwListener *listener);

// For both of these, `direction` points at the surface, `normal` points back
// against it, and both are unit length.
PwVec3 pw_reflect(PwVec3 direction, PwVec3 normal);
// `ratio` is the index of the side that the ray leaves over that of the side it
// enters. False when it is totally reflected instead.
bool pw_refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted,
                PwListener *listener);

// The ray from a surface point to a light `distance` away. It starts `margin`
// off the surface, on the light's side of the true `normal`'s plane.
PwRay pw_shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light,
                    float distance, float margin);

// --- Intersections. The direction may have any length but zero. ---

// Watertight: a ray through a shared edge or corner never misses both sides.
bool pw_hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t,
                     PwVec3 *weights, PwListener *listener);

// Finds the nearer root within the ray's range, so it works from inside too.
bool pw_hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t,
                   PwListener *listener);

// May say yes to a ray that misses by a rounding error, but never no to one
// that touches. The box may be flat.
bool pw_hit_box(const PwRay *ray, PwBox box, PwListener *listener);

// --- What there is to hit ---

typedef struct {
  PwVec3 positions[3];
  uint32_t face;
  PwCorners corners;
} PwRayTriangle;

typedef struct {
  PwSphere sphere;
  PwMat4 object_from_eye;
} PwRaySphere;

// A leaf holds `count` targets from order[first]. Otherwise `count` is 0 and
// the children are nodes `first` and `first + 1`, lower one first along `axis`.
typedef struct {
  PwBox box;
  uint32_t first;
  uint16_t count, axis;
} PwBvhNode;

typedef struct {
  PwBvhNode *nodes; // node 0 is the root
  uint32_t node_count;
  uint32_t *order;
} PwBvh;

// Targets are numbered: the triangles first, then the spheres.
typedef struct {
  const PwGeometry *geometry;
  PwRayTriangle *triangles;
  uint32_t triangle_count;
  PwRaySphere *spheres;
  uint32_t sphere_count;
  PwBvh bvh;
} PwTargets;

// Splits a flat polygon into count - 2 triangles, using `ring` as scratch.
typedef void PwTriangulate(const PwVec2 *polygon, int count, uint16_t *ring,
                           PwCorners *triangles, PwListener *listener);

// These return false when memory runs out. The geometry must outlive `targets`.
bool pw_targets_create(PwTargets *targets, const PwGeometry *geometry,
                       PwTriangulate *triangulate);
bool pw_bvh_build(PwTargets *targets);
void pw_targets_destroy(PwTargets *targets);

PwBox pw_target_box(const PwTargets *targets, uint32_t target);
int32_t pw_target_primitive(const PwTargets *targets, uint32_t target);

// --- Searching ---

typedef struct PwRaytracingKit PwRaytracingKit;

// One ray's search. Each hit shortens ray.t_max to the hit's own distance.
typedef struct {
  const PwRaytracingKit *kit;
  const PwTargets *targets;
  PwRay ray;
  bool any_will_do; // stop at the first hit, as a shadow ray can
  bool found;
  uint32_t target;
  PwVec3 weights;
  uint32_t tests; // of boxes and targets
} PwSearch;

void pw_try_target(PwSearch *search, uint32_t target, PwListener *listener);

typedef struct {
  bool (*build)(PwTargets *targets); // NULL if the search needs nothing built
  void (*search)(PwSearch *search, PwListener *listener);
} PwAccelerator;

void pw_search_all(PwSearch *search, PwListener *listener);
void pw_search_bvh(PwSearch *search, PwListener *listener);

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
} PwHit;

// `neighbours` are the rays one pixel right and one down, or NULL, which gives
// a footprint of no size.
PwHit pw_describe_hit(const PwSearch *search, const PwRay neighbours[2]);

// --- Tracing ---

// The functions that the stage calls, so that any one can be replaced.
struct PwRaytracingKit {
  int max_depth;    // the eye ray is depth 1
  float min_weight; // rays that would count for less are not traced
  PwAccelerator accelerator;
  PwRay (*eye_ray)(const PwCamera *camera, PwSize image, PwVec2 point,
                   PwListener *listener);
  bool (*hit_triangle)(const PwRay *ray, const PwVec3 triangle[3], float *t,
                       PwVec3 *weights, PwListener *listener);
  bool (*hit_sphere)(const PwRay *ray, PwVec3 centre, float radius, float *t,
                     PwListener *listener);
  bool (*hit_box)(const PwRay *ray, PwBox box, PwListener *listener);
  PwRay (*shadow_ray)(PwVec3 position, PwVec3 normal, PwVec3 to_light,
                      float distance, float margin);
  PwVec3 (*reflect)(PwVec3 direction, PwVec3 normal);
  bool (*refract)(PwVec3 direction, PwVec3 normal, float ratio,
                  PwVec3 *refracted, PwListener *listener);
};

extern const PwRaytracingKit pw_raytracing_kit;

// Gives a hit its own colour, without reflections. The pipeline supplies one
// that calls the shading and texturing stages.
typedef struct PwHitShader PwHitShader;
struct PwHitShader {
  PwVec3 (*shade)(PwHitShader *self, const PwHit *hit, PwShadowTest *shadows,
                  PwListener *listener);
};

typedef struct {
  uint64_t eye, eye_hit, reflect, refract, shadow;
} PwRayCounts;

// Everything about the pixel being traced. Fill in the first four.
typedef struct {
  const PwRaytracingKit *kit;
  const PwScene *scene;
  const PwTargets *targets;
  PwHitShader *shader;

  PwRayCounts rays;
  uint32_t tests;
  int32_t primitive; // what the eye ray hit, or PW_NO_PRIMITIVE
  PwVec3 position;   // and where
  int last_ray;      // rays are numbered from 1 in each pixel
} PwTracer;

PwVec3 pw_trace_pixel(PwTracer *tracer, PwPixel pixel, PwListener *listener);

// A ray that leaves a hit without meeting the same surface again at once.
PwRay pw_ray_from_hit(const PwHit *hit, PwVec3 direction);

// Searches the tracer's targets, and counts the tests.
PwSearch pw_cast(PwTracer *tracer, PwRay ray, bool any_will_do,
                 PwListener *listener);

// Answers shading's questions about one hit with shadow rays.
typedef struct {
  PwShadowTest test;
  PwTracer *tracer;
  const PwHit *hit;
  int parent_ray;
} PwShadowRays;

PwShadowRays pw_shadow_rays(PwTracer *tracer, const PwHit *hit, int parent_ray);

#endif

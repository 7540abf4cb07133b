// A ray, and the tests of one ray against one thing.
#ifndef PW_RAYTRACING_RAY_H
#define PW_RAYTRACING_RAY_H

#include "common/scene.h"
#include "common/step.h"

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

#endif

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

#include "raytracing/targets.h"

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
  const PwSighting *sighting; // or NULL

  float time; // from 0, as the shutter opens, to 1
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

// The same for the eye ray, which tries the tracer's sighting first.
PwSearch pw_cast_eye_ray(PwTracer *tracer, PwRay ray, PwListener *listener);

// Answers shading's questions about one hit with shadow rays.
typedef struct {
  PwShadowTest test;
  PwTracer *tracer;
  const PwHit *hit;
  int parent_ray;
} PwShadowRays;

PwShadowRays pw_shadow_rays(PwTracer *tracer, const PwHit *hit, int parent_ray);

#endif

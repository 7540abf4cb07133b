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

#include "raytracing/lamps.h"
#include "raytracing/sampling.h"

typedef enum {
  PW_METHOD_WHITTED,
  PW_METHOD_DISTRIBUTED,
  PW_METHOD_PATH
} PwRayMethod;

// The functions that the stage calls, so that any one can be replaced.
struct PwRaytracingKit {
  int max_depth;    // the eye ray is depth 1
  float min_weight; // rays that would count for less are not traced
  PwRayMethod method;
  bool fresnel;
  bool adaptive; // supersampling, for Whitted's method
  int samples;   // these two are for the other methods
  uint32_t seed;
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

static inline bool pw_takes_one_sample(const PwRaytracingKit *kit) {
  return kit->method == PW_METHOD_WHITTED && !kit->adaptive;
}

typedef struct {
  PwVec3 color;  // under the scene's lights
  PwVec3 normal; // that it was lit with, after any bump or normal map
  PwVec3 albedo; // the share of the light that it scatters diffusely
} PwLook;

// Gives a hit its own colour, without reflections. The pipeline supplies one
// that calls the shading and texturing stages.
typedef struct PwHitShader PwHitShader;
struct PwHitShader {
  PwLook (*shade)(PwHitShader *self, const PwHit *hit, PwShadowTest *shadows,
                  PwListener *listener);
  // How the normal changes over each of the hit's offsets. NULL if the scene
  // has no texture to filter.
  void (*turning)(PwHitShader *self, const PwHit *hit, PwVec3 turns[2]);
  PwVec3 (*fog)(PwHitShader *self, PwVec3 position, PwVec3 color,
                PwListener *listener);
};

typedef struct {
  uint64_t eye, eye_hit, reflect, refract, shadow;
} PwRayCounts;

// The last image holds all the later bounces too.
enum { PW_BOUNCE_IMAGES = 6 };

// Everything about the pixel being traced. Fill in the pointers.
typedef struct {
  const PwRaytracingKit *kit;
  const PwScene *scene;
  const PwTargets *targets;
  const PwLamps *lamps;
  PwHitShader *shader;
  const PwSighting *sighting; // or NULL

  PwSamplePlace place; // of the sample being traced; zero for Whitted's method
  PwVec3 bounces[PW_BOUNCE_IMAGES]; // a path's colour, by how often it bounced
  int samples; // finished so far, of a pixel that takes several
  int deepest;
  PwRayCounts rays;
  uint32_t tests;
  int32_t primitive; // what the eye ray hit, or PW_NO_PRIMITIVE
  PwVec3 position;   // and where
  int last_ray;      // rays are numbered from 1 in each sample
} PwTracer;

PwVec3 pw_trace_pixel(PwTracer *tracer, PwPixel pixel, PwListener *listener);

// The mean of a pixel's random samples so far. Zeroed, it has none.
typedef struct {
  int count;
  PwVec3 mean, bounces[PW_BOUNCE_IMAGES];
} PwEstimate;

void pw_add_sample(PwTracer *tracer, PwPixel pixel, PwEstimate *estimate,
                   PwListener *listener);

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

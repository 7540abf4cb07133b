// First hits from the rasterizer's primitive buffer.
#include "raytracing/raytracing.h"

PwSearch pw_cast_eye_ray(PwTracer *tracer, PwRay ray, PwListener *listener) {
  return pw_cast(tracer, ray, false, listener);
}

// Lends the ray tracer the shading and texturing stages.
#ifndef APP_PIPELINE_HIT_SHADER_H
#define APP_PIPELINE_HIT_SHADER_H

#include "pipeline/frame.h"

// The tracing of one pixel. It points into itself, so it must stay where it is.
typedef struct {
  PwHitShader shader;
  const Frame *frame;
  TracedPixel result;
  bool seen_first_hit;
  PwLight *sampled_lights; // NULL unless each sample picks its own points on the lights
} PixelJob;

void pixel_job_begin(PixelJob *job, const Frame *frame, PwPixel pixel);
TracedPixel pixel_job_end(PixelJob *job, PwVec3 color);

#endif

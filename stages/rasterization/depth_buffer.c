// The depth buffer. Each pixel remembers the nearest fragment so far, so faces
// can be drawn in any order.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

bool pw_depth_test(float depth, float stored, PwListener *listener) {
  bool passed = depth < stored;
  PW_STEP(listener, pw_step_depth_test, PW_VAR(depth), PW_VAR(stored),
          PW_VAR(passed));
  return passed;
}

static bool keep_nearest(PwFragmentSink *self, const PwFragment *fragment,
                         PwListener *listener) {
  const PwDepthBuffer *buffer = (const PwDepthBuffer *)self;
  PwSampleBuffer *samples = buffer->samples;
  size_t index = pw_sample_index(samples, fragment->pixel);
  int32_t overdraw = samples->overdraw[index] + 1;

  bool passed = buffer->kit->depth_test(fragment->sample.depth,
                                        samples->depth[index], listener);
  if (passed)
    pw_sample_store(samples, index, fragment->sample);
  samples->overdraw[index] = overdraw;
  return passed;
}

PwDepthBuffer pw_depth_buffer(const PwRasterizationKit *kit,
                              PwSampleBuffer *samples) {
  return (PwDepthBuffer){{keep_nearest}, kit, samples};
}

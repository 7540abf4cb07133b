// A veil is a fragment that lets some of what is behind it through: part of a
// transparent surface, or the soft side of a smooth line. It can be hidden, but
// it hides nothing, so it is tested against the opaque surfaces alone and kept
// for blending once it has a colour.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

bool pw_keep_veil(const PwRasterizationKit *kit, PwSampleBuffer *samples,
                  const PwFragment *fragment, float opaque_depth,
                  PwListener *listener) {
  size_t index = pw_sample_index(samples, fragment->pixel);
  int32_t overdraw = samples->overdraw[index] + 1;
  bool passed = kit->depth_test(fragment->sample.depth, opaque_depth, NULL);
  PW_STEP(listener, pw_step_veil, PW_NAMED("depth", fragment->sample.depth),
          PW_NAMED("stored", opaque_depth),
          PW_NAMED("opacity", fragment->cover), PW_VAR(passed));
  // The pixel's own entry names the nearest thing in it.
  if (passed && fragment->sample.depth < samples->depth[index])
    pw_sample_store(samples, index, fragment->sample);
  samples->overdraw[index] = overdraw;
  return passed;
}

// Supersampling. Take many samples in the pixel, and treat each as a pixel of
// its own: find its nearest surface, and shade and texture it there. That
// smooths highlights and textures as well as edges, at many times the cost.
#include "rasterization/antialias_steps.h"

void pw_supersample(PwPixelWork *work, PwListener *listener) {
  int count = work->pattern->count;
  PW_STEP(listener, pw_step_pattern, PW_PATTERN_VALUES(work));
  for (int sample = 0; sample < count; sample++) {
    PwSight sight = {.offset =
                         pw_sample_offset(work->pattern, work->pixel, sample),
                     .clear = 1};
    while (pw_look_farther(work, &sight)) {
      sight.part->share += sight.share / (float)count;
      pw_add_fragment(work, sight.part, sight.offset,
                      sight.share / (float)count);
      pw_about_primitive(listener, sight.part->primitive);
      PW_STEP(listener, pw_step_supersample, PW_PART_VALUES(work, sight.part),
              PW_VAR(sample), PW_VAR(count),
              PW_NAMED("at", pw_offset_in_pixel(sight.offset)),
              PW_NAMED("sample_depth", sight.depth),
              PW_NAMED("taken", sight.share));
    }
  }
}

// Multisampling. Coverage and depth are found at every sample, but each polygon
// is shaded only once for the pixel, and weighted by the samples that it won.
// Edges are as smooth as with supersampling; highlights and textures are not.
#include "rasterization/antialias_steps.h"

void pw_multisample(PwPixelWork *work, PwListener *listener) {
  int count = work->pattern->count;
  PW_STEP(listener, pw_step_pattern, PW_PATTERN_VALUES(work));
  for (int sample = 0; sample < count; sample++) {
    PwSight sight = {.offset =
                         pw_sample_offset(work->pattern, work->pixel, sample),
                     .clear = 1};
    while (pw_look_farther(work, &sight)) {
      sight.part->share += sight.share;
      pw_about_primitive(listener, sight.part->primitive);
      PW_STEP(listener, pw_step_multisample, PW_PART_VALUES(work, sight.part),
              PW_VAR(sample), PW_VAR(count),
              PW_NAMED("at", pw_offset_in_pixel(sight.offset)),
              PW_NAMED("sample_depth", sight.depth),
              PW_NAMED("won", sight.part->share));
    }
  }
  for (int i = 0; i < work->part_count; i++)
    work->parts[i].share /= (float)count;
}

// Garcia's area method. A pixel remembers only how much of it is covered. Going
// from front to back, each part adds its exact area, until the pixel is full.
// Nothing records where the cover is, so a hidden part can leak through.
#include "rasterization/antialias_steps.h"

void pw_share_by_area(PwPixelWork *work, PwListener *listener) {
  float covered = 0;
  for (int i = 0; i < work->part_count && covered < 1; i++) {
    PwPart *part = &work->parts[i];
    part->share = pw_min(part->area * part->opacity, 1 - covered);
    pw_about_primitive(listener, part->primitive);
    PW_STEP(listener, pw_step_area, PW_PART_VALUES(work, part),
            PW_NAMED("area", part->area), PW_NAMED("opacity", part->opacity),
            PW_VAR(covered), PW_NAMED("share", part->share));
    covered += part->share;
  }
}

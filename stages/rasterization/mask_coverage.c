// Garcia's mask method. A pixel remembers which of its 4 × 4 cells are covered.
// Going from front to back, each part gets the cells that it is the first to
// cover. Hiding is right, but an edge can have only 17 shades.
#include "rasterization/antialias_steps.h"

void pw_share_by_mask(PwPixelWork *work, PwListener *listener) {
  uint32_t claimed = 0;
  for (int i = 0; i < work->part_count && claimed != 0xFFFF; i++) {
    PwPart *part = &work->parts[i];
    uint32_t mask = pw_mask_of(work, part);
    uint32_t visible = mask & ~claimed;
    part->share = (float)pw_count_bits(visible) / 16;
    pw_about_primitive(listener, part->primitive);
    PW_STEP(listener, pw_step_mask, PW_PART_VALUES(work, part), PW_VAR(mask),
            PW_VAR(claimed), PW_VAR(visible), PW_NAMED("share", part->share));
    claimed |= visible;
  }
}

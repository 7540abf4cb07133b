// Garcia's hybrid method keeps both an area and a mask. The mask says whether a
// part is behind anything. If it is not, or if it closes the mask and so lies
// behind every gap, its exact area is used. Only otherwise are bits counted.
#include "rasterization/antialias_steps.h"

void pw_share_by_hybrid(PwPixelWork *work, PwListener *listener) {
  uint32_t claimed = 0;
  float covered = 0;
  for (int i = 0; i < work->part_count && covered < 1; i++) {
    PwPart *part = &work->parts[i];
    uint32_t mask = pw_mask_of(work, part);
    uint32_t visible = mask & ~claimed;
    bool by_area = visible == mask || (mask | claimed) == 0xFFFF;
    float amount = by_area ? part->area : (float)pw_count_bits(visible) / 16;
    part->share = pw_min(amount * part->opacity, 1 - covered);
    pw_about_primitive(listener, part->primitive);
    PW_STEP(listener, pw_step_hybrid, PW_PART_VALUES(work, part), PW_VAR(mask),
            PW_VAR(claimed), PW_VAR(visible), PW_VAR(by_area),
            PW_NAMED("area", amount), PW_NAMED("opacity", part->opacity),
            PW_VAR(covered), PW_NAMED("share", part->share));
    covered += part->share;
    if (part->opacity == 1) // what can be seen through claims nothing
      claimed |= mask;
  }
}

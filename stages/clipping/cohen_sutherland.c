// Cohen-Sutherland line clipping. While an end is outside, move it along the
// line onto a plane that it is outside.
#include "clipping/clipping.h"
#include "clipping/steps.h"

static PwPlane first_plane(PwOutcode code) {
  PwPlane plane = PW_PLANE_NEAR;
  while (!(code & (1U << plane)))
    plane++;
  return plane;
}

bool pw_cohen_sutherland(PwVertex *start, PwVertex *end, PwListener *listener) {
  // Each cut settles one plane for good, so six are enough.
  for (int cuts = 0; cuts <= PW_PLANE_COUNT; cuts++) {
    PwOutcode start_code = pw_outcode(start->position_clip, NULL);
    PwOutcode end_code = pw_outcode(end->position_clip, NULL);
    if ((start_code | end_code) == 0)
      return true;

    PwOutcode both_outside = start_code & end_code;
    if (both_outside != 0) {
      PW_STEP(listener, pw_step_line_outside,
              PW_NAMED("plane", pw_plane_name(first_plane(both_outside))),
              PW_NAMED("start", start->position_clip),
              PW_NAMED("end", end->position_clip), PW_VAR(start_code),
              PW_VAR(end_code), PW_NAMED("survives", (bool)false));
      return false;
    }

    PwPlane plane = first_plane(start_code | end_code);
    PwVertex *outside = start_code & (1U << plane) ? start : end;
    const PwVertex *inside = outside == start ? end : start;
    PwVertex crossing = pw_plane_crossing(plane, inside, outside);
    PW_STEP(listener, pw_step_clip_line,
            PW_NAMED("plane", pw_plane_name(plane)), PW_VAR(start_code),
            PW_VAR(end_code), PW_NAMED("inside", inside->position_clip),
            PW_NAMED("outside", outside->position_clip),
            PW_NAMED("crossing", crossing.position_clip));
    *outside = crossing;
  }
  return false;
}

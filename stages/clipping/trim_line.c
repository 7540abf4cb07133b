// The last part of both parametric line clippers: turn the interval of t that
// is left into two vertices.
#include "clipping/clipping.h"
#include "clipping/steps.h"

// Beside an edge of the volume, rounding can leave a crossing a hair outside
// the other plane.
static PwVertex crossing_in_view(PwPlane plane, const PwVertex *inside,
                                 const PwVertex *outside) {
  PwVertex crossing = pw_plane_crossing(plane, inside, outside);
  PwVec4 p = crossing.position_clip;
  crossing.position_clip =
      (PwVec4){pw_clamp(p.x, -p.w, p.w), pw_clamp(p.y, -p.w, p.w),
               pw_clamp(p.z, -p.w, p.w), p.w};
  return crossing;
}

bool pw_trim_line(PwVertex *start, PwVertex *end, PwInterval kept,
                  PwListener *listener) {
  const PwVertex a = *start;
  const PwVertex b = *end;
  if (kept.enter.plane != PW_PLANE_COUNT)
    *start = crossing_in_view(kept.enter.plane, &b, &a);
  if (kept.leave.plane != PW_PLANE_COUNT)
    *end = crossing_in_view(kept.leave.plane, &a, &b);
  PW_STEP(listener, pw_step_trim_line, PW_NAMED("start", a.position_clip),
          PW_NAMED("end", b.position_clip), PW_NAMED("t_enter", kept.enter.t),
          PW_NAMED("t_leave", kept.leave.t),
          PW_NAMED("new_start", start->position_clip),
          PW_NAMED("new_end", end->position_clip));
  return start->position_clip.w >= 0 && end->position_clip.w >= 0;
}

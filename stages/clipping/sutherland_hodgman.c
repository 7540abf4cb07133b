// Sutherland-Hodgman polygon clipping, one plane at a time. Walk round the
// edges; write down each crossing, and each end that is inside.
#include "clipping/clipping.h"
#include "clipping/steps.h"

int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane,
                          PwVertex *out, PwListener *listener) {
  int written = 0;
  for (int edge = 0; edge < count; edge++) {
    const PwVertex *from = &in[edge];
    const PwVertex *to = &in[(edge + 1) % count];
    double d_from = pw_plane_distance(plane, from->position_clip);
    double d_to = pw_plane_distance(plane, to->position_clip);

    // An end that lies on the plane is its own crossing.
    if (d_from > 0 && d_to < 0) // leaving
      out[written++] = pw_plane_crossing(plane, from, to);
    if (d_from < 0 && d_to > 0) // entering
      out[written++] = pw_plane_crossing(plane, to, from);
    if (d_to >= 0)
      out[written++] = *to;
    PW_STEP(listener, pw_step_clip_edge,
            PW_NAMED("plane", pw_plane_name(plane)), PW_VAR(edge),
            PW_VAR(d_from), PW_VAR(d_to),
            PW_NAMED("crosses", (bool)(d_from * d_to < 0)),
            PW_NAMED("keeps_any", (bool)(d_from > 0 || d_to >= 0)),
            PW_FIELDS("input", in, position_clip, count),
            PW_FIELDS("output", out, position_clip, written));
  }
  return written;
}

// Cyrus-Beck line clipping, which suits any convex region. A side with outward
// normal N, through the point E, meets the line P + t·D where
//
//   N·(P + t·D - E) = 0,      so      t = -N·(P - E) / N·D
//
// The line is entering if N·D < 0 and leaving if N·D > 0. What is inside lies
// between the last entry and the first exit. In clip space every side goes
// through the origin, so E is 0.
#include "clipping/clipping.h"
#include "clipping/steps.h"

static double dot(PwVec4 a, PwVec4 b) {
  return (double)a.x * b.x + (double)a.y * b.y + (double)a.z * b.z +
         (double)a.w * b.w;
}

bool pw_cyrus_beck(PwVertex *start, PwVertex *end, PwListener *listener) {
  PwVec4 a = start->position_clip;
  PwVec4 b = end->position_clip;
  PwInterval kept = pw_whole_line();
  for (PwPlane side = 0; side < PW_PLANE_COUNT; side++) {
    PwVec4 normal = pw_plane_normal(side);
    double n_dot_p = dot(normal, a);
    double n_dot_d = dot(normal, b) - n_dot_p;
    bool parallel = n_dot_d == 0;
    PwLimit crossing = {parallel ? 0 : -n_dot_p / n_dot_d, side};
    if (n_dot_d < 0 && crossing.t > kept.enter.t)
      kept.enter = crossing;
    if (n_dot_d > 0 && crossing.t < kept.leave.t)
      kept.leave = crossing;
    bool survives = parallel ? n_dot_p <= 0 : kept.enter.t <= kept.leave.t;
    PW_STEP(listener, pw_step_cyrus_beck, PW_VAR(normal), PW_VAR(n_dot_p),
            PW_VAR(n_dot_d), PW_INTERVAL_VALUES(side, a, b, kept),
            PW_VAR(survives));
    if (!survives)
      return false;
  }
  return pw_trim_line(start, end, kept, listener);
}

// The kinds of step that clipping reports.
#ifndef PW_CLIPPING_STEPS_H
#define PW_CLIPPING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_cull, pw_step_outcode, pw_step_trivial_test,
    pw_step_clip_result;
extern const PwStepKind pw_step_clip_edge, pw_step_clip_pass, pw_step_clip_line,
    pw_step_line_outside;
extern const PwStepKind pw_step_liang_barsky, pw_step_cyrus_beck,
    pw_step_trim_line;
extern const PwStepKind pw_step_bounding_sphere, pw_step_bounding_box;

// What both parametric line clippers report after each plane.
#define PW_INTERVAL_VALUES(side, a, b, kept)                                   \
  PW_NAMED("plane", pw_plane_name(side)), PW_NAMED("start", a),                \
      PW_NAMED("end", b), PW_NAMED("t_enter", (kept).enter.t),                 \
      PW_NAMED("t_leave", (kept).leave.t),                                     \
      PW_NAMED("narrowed", (bool)((kept).enter.plane == (side) ||              \
                                  (kept).leave.plane == (side)))

// What both bounding volumes report.
#define PW_BOUNDS_VALUES(object, planes, verdict)                              \
  PW_NAMED("name", (object)->name), PW_LIST("planes", planes, PW_PLANE_COUNT), \
      PW_NAMED("verdict", pw_verdict_name(verdict)),                           \
      PW_NAMED("survives", (bool)((verdict) != PW_BOUNDS_OUTSIDE))

#endif

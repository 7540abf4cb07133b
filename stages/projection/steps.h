// The kinds of step that projection reports.
#ifndef PW_PROJECTION_STEPS_H
#define PW_PROJECTION_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_view_volume, pw_step_projection_matrix,
    pw_step_clip_position, pw_step_clip_face;
extern const PwStepKind pw_step_off_centre, pw_step_oblique,
    pw_step_whole_projection;
extern const PwStepKind pw_step_vanishing_point, pw_step_vanishing_count,
    pw_step_depth_gap;

#endif

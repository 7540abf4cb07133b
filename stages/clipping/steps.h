// The kinds of step that clipping reports.
#ifndef PW_CLIPPING_STEPS_H
#define PW_CLIPPING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_cull, pw_step_outcode, pw_step_trivial_test,
    pw_step_clip_result;
extern const PwStepKind pw_step_clip_edge, pw_step_clip_pass, pw_step_clip_line,
    pw_step_line_outside;

#endif

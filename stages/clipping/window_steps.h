// The kinds of step that clipping to a window reports.
#ifndef PW_CLIPPING_WINDOW_STEPS_H
#define PW_CLIPPING_WINDOW_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_window, pw_step_window_box, pw_step_window_clip;

#endif

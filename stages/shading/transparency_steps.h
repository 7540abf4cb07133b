// The kinds of step that blending reports.
#ifndef PW_SHADING_TRANSPARENCY_STEPS_H
#define PW_SHADING_TRANSPARENCY_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_sort_layers, pw_step_over;

#endif

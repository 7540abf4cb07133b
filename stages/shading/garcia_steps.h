// The kinds of step that Garcia's shading reports.
#ifndef PW_SHADING_GARCIA_STEPS_H
#define PW_SHADING_GARCIA_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_shadow_polygons, pw_step_garcia_transparency;

#endif

// The kinds of step that virtual images report.
#ifndef PW_MODELVIEW_VIRTUAL_STEPS_H
#define PW_MODELVIEW_VIRTUAL_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_mirror_image, pw_step_paraxial_image,
    pw_step_parallel_image, pw_step_ghost;

#endif

// The kinds of step that the further lights, models and fog report.
#ifndef PW_SHADING_MODEL_STEPS_H
#define PW_SHADING_MODEL_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_spot, pw_step_falloff, pw_step_fog;
extern const PwStepKind pw_step_light_frame, pw_step_phong_1973;
extern const PwStepKind pw_step_distribution, pw_step_masking, pw_step_fresnel,
    pw_step_cook_torrance;
extern const PwStepKind pw_step_mach_bands;

#endif

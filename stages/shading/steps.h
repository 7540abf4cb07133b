// The kinds of step that shading reports.
#ifndef PW_SHADING_STEPS_H
#define PW_SHADING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_pixel_normal, pw_step_light_corner,
    pw_step_light_face, pw_step_blend_light;
extern const PwStepKind pw_step_light, pw_step_lambert, pw_step_phong,
    pw_step_blinn, pw_step_add_light, pw_step_light_total;

#endif

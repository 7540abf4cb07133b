// The kinds of step that texturing reports.
#ifndef PW_TEXTURING_STEPS_H
#define PW_TEXTURING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_uv, pw_step_footprint, pw_step_mip_level,
    pw_step_texel, pw_step_bilinear, pw_step_trilinear, pw_step_color;

#endif

// The kinds of step of Fresnel's equations, and of taking many samples.
#ifndef PW_RAYTRACING_SAMPLE_STEPS_H
#define PW_RAYTRACING_SAMPLE_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_fresnel_share;
extern const PwStepKind pw_step_adaptive_start, pw_step_corner_sample,
    pw_step_compare_corners, pw_step_adaptive_color;
extern const PwStepKind pw_step_sample_place, pw_step_running_mean;
extern const PwStepKind pw_step_thin_lens, pw_step_light_sample, pw_step_gloss,
    pw_step_moved_hit;
extern const PwStepKind pw_step_lamp_sample, pw_step_path_gain,
    pw_step_path_choice, pw_step_diffuse_bounce;

#endif

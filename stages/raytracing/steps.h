// The kinds of step that ray tracing reports.
#ifndef PW_RAYTRACING_STEPS_H
#define PW_RAYTRACING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_eye_ray, pw_step_bounce_ray,
    pw_step_ray_stopped, pw_step_hit, pw_step_miss, pw_step_shadow_ray,
    pw_step_shadow, pw_step_refraction, pw_step_ray_color;
extern const PwStepKind pw_step_box_test, pw_step_triangle_test,
    pw_step_sphere_test, pw_step_nearest_so_far;

#endif

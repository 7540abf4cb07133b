// The kinds of step that the shadow algorithms report.
#ifndef PW_SHADING_SHADOW_STEPS_H
#define PW_SHADING_SHADOW_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_shadow_matrix, pw_step_flatten,
    pw_step_planar_test;
extern const PwStepKind pw_step_aim_map, pw_step_map_face, pw_step_map_lookup,
    pw_step_map_compare;
extern const PwStepKind pw_step_silhouette, pw_step_extrude, pw_step_cap,
    pw_step_volume_crossing, pw_step_volume_count;
extern const PwStepKind pw_step_light_part, pw_step_shadow_blend;

#endif

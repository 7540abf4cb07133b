// The kinds of step that rasterization reports.
#ifndef PW_RASTERIZATION_STEPS_H
#define PW_RASTERIZATION_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_viewport, pw_step_ear, pw_step_triangle_setup,
    pw_step_line_setup, pw_step_face_drawn;
extern const PwStepKind pw_step_coverage, pw_step_line_pixel,
    pw_step_point_pixel, pw_step_weights, pw_step_depth_test;

extern const PwStepKind pw_step_dda_setup, pw_step_dda_pixel, pw_step_wu_setup,
    pw_step_wu_pixel, pw_step_wire, pw_step_depth_offset;
extern const PwStepKind pw_step_edge_table, pw_step_active_edges, pw_step_span;
extern const PwStepKind pw_step_round_depth, pw_step_veil;

#endif

// The kinds of step that texturing reports.
#ifndef PW_TEXTURING_STEPS_H
#define PW_TEXTURING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_uv, pw_step_footprint, pw_step_mip_level,
    pw_step_texel, pw_step_bilinear, pw_step_trilinear, pw_step_color;

extern const PwStepKind pw_step_affine, pw_step_summed_box, pw_step_summed_tap,
    pw_step_summed_mean, pw_step_ellipse, pw_step_ewa_texel, pw_step_ewa_mean;

extern const PwStepKind pw_step_planar_mapping, pw_step_cylindrical_mapping,
    pw_step_spherical_mapping, pw_step_box_mapping, pw_step_mapped_uv;

extern const PwStepKind pw_step_solid_point, pw_step_noise, pw_step_octave,
    pw_step_octave_cut_off, pw_step_wood, pw_step_marble, pw_step_ramp;

extern const PwStepKind pw_step_bump_slopes, pw_step_bump, pw_step_normal_texel,
    pw_step_normal_map;

extern const PwStepKind pw_step_mirror_direction, pw_step_sphere_map,
    pw_step_cube_map, pw_step_environment;

#endif

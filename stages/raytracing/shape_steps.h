// The kinds of step that exact shapes, polygons and CSG report.
#ifndef PW_RAYTRACING_SHAPE_STEPS_H
#define PW_RAYTRACING_SHAPE_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_object_ray, pw_step_cube_test,
    pw_step_cylinder_test, pw_step_cone_test, pw_step_quadric_test;
extern const PwStepKind pw_step_plane_test, pw_step_inside_test;
extern const PwStepKind pw_step_sphere_span, pw_step_mesh_spans,
    pw_step_csg_combine, pw_step_csg_test;

#endif

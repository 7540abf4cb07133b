// The kind of step that an off-centre or oblique camera's rays report.
#ifndef PW_RAYTRACING_CAMERA_STEPS_H
#define PW_RAYTRACING_CAMERA_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_sheared_ray;

#endif

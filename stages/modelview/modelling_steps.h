// The kinds of step that generating and deforming a mesh report.
#ifndef PW_MODELVIEW_MODELLING_STEPS_H
#define PW_MODELVIEW_MODELLING_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_curve_level, pw_step_patch_level,
    pw_step_patch_grid, pw_step_revolve;
extern const PwStepKind pw_step_taper, pw_step_twist, pw_step_bend,
    pw_step_stretch;

// The values that every deformation reports.
#define PW_DEFORMED(deformation, in, out)                                      \
  PW_NAMED("along", (deformation)->along),                                     \
      PW_NAMED("from", (deformation)->from),                                   \
      PW_NAMED("to", (deformation)->to),                                       \
      PW_NAMED("amount", (deformation)->amount),                               \
      PW_NAMED("position_before", (in).position),                              \
      PW_NAMED("normal_before", (in).normal),                                  \
      PW_NAMED("position", (out).position), PW_NAMED("normal", (out).normal)

#endif

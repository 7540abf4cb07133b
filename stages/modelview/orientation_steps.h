// The kinds of step that turning and mirroring report.
#ifndef PW_MODELVIEW_ORIENTATION_STEPS_H
#define PW_MODELVIEW_ORIENTATION_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_mirror, pw_step_rodrigues, pw_step_quaternion;
extern const PwStepKind pw_step_euler_turn, pw_step_gimbal_lock;
extern const PwStepKind pw_step_slerp, pw_step_mix_angles;

// The values of a PwEulerOrder, and of a transform that interpolates.
#define PW_ORDER(order)                                                        \
  PW_NAMED("order", ((PwVec3){(float)(order).axes[0], (float)(order).axes[1],  \
                              (float)(order).axes[2]}))
#define PW_TURN(turn)                                                          \
  PW_NAMED("from", (turn)->vector), PW_NAMED("to", (turn)->to),                \
      PW_NAMED("t", (turn)->t), PW_ORDER((turn)->order)

#endif

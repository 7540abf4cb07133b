// Euler angles: a turn about each of the three fixed axes, one after another.
// Three nested rings, or gimbals, do the same. The first turn is the innermost
// ring's, and each later ring carries those inside it.
//
// When the middle turn is a right angle, it lays the first axis on the last.
// Two of the angles then do one job, and the gimbals are said to be locked.
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

// The cosine of half a degree.
static const float IN_LINE = 0.99996F;

PwMat4 pw_euler(const PwModelviewKit *kit, PwVec3 angles, PwEulerOrder order,
                const PwPose *pose, PwListener *listener) {
  PwMat4 identity = pw_identity();
  PwMat4 matrix = identity;
  for (int turn = 0; turn < 3; turn++) {
    int axis = order.axes[turn];
    float degrees = pw_component(angles, axis);
    PwMat4 rotation = kit->rotation(pw_column(&identity, axis), degrees);
    matrix = pw_multiply(rotation, matrix);
    PW_STEP(listener, pw_step_euler_turn, PW_VAR(turn), PW_VAR(degrees),
            PW_VAR(angles), PW_ORDER(order), PW_VAR(matrix), PW_POSE(pose));
  }

  PwVec3 first_axis = pw_column(&matrix, order.axes[0]);
  float alignment = pw_component(first_axis, order.axes[2]);
  if (fabsf(alignment) > IN_LINE)
    PW_STEP(listener, pw_step_gimbal_lock, PW_VAR(alignment), PW_VAR(angles),
            PW_ORDER(order), PW_VAR(matrix), PW_POSE(pose));
  return matrix;
}

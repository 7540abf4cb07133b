// Rodrigues' formula. The part of a vector along the unit axis n stays, and the
// rest turns in the plane across it:
//
//   v' = cos θ v + (1 - cos θ)(n·v) n + sin θ (n × v)
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

PwMat4 pw_rotation(PwVec3 axis, float degrees) {
  PwVec3 n = pw_normalize(axis);
  float c = (float)cos(pw_radians(degrees));
  float s = (float)sin(pw_radians(degrees));
  float k = 1 - c;
  float x = n.x;
  float y = n.y;
  float z = n.z;
  return (PwMat4){{
      {k * x * x + c, k * x * y - s * z, k * x * z + s * y, 0},
      {k * x * y + s * z, k * y * y + c, k * y * z - s * x, 0},
      {k * x * z - s * y, k * y * z + s * x, k * z * z + c, 0},
      {0, 0, 0, 1},
  }};
}

PwMat4 pw_axis_angle(const PwModelviewKit *kit, PwVec3 axis, float degrees,
                     const PwPose *pose, PwListener *listener) {
  PwMat4 matrix = kit->rotation(axis, degrees);
  PW_STEP(listener, pw_step_rodrigues, PW_VAR(axis), PW_VAR(degrees),
          PW_VAR(matrix), PW_POSE(pose));
  return matrix;
}

// The unit quaternion q = (cos θ/2, n sin θ/2) turns a point p by θ about the
// unit axis n: p' = q (0, p) q*. Multiplied out, that is the matrix below.
// Every entry has two factors from q, so q and -q are the same turn.
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

PwQuaternion pw_quaternion_product(PwQuaternion a, PwQuaternion b) {
  PwVec3 v = pw_along(pw_along(pw_cross(a.v, b.v), b.v, a.w), a.v, b.w);
  return (PwQuaternion){a.w * b.w - pw_dot(a.v, b.v), v};
}

PwQuaternion pw_quaternion_of_euler(PwVec3 angles, PwEulerOrder order) {
  PwMat4 identity = pw_identity();
  PwQuaternion q = {.w = 1};
  for (int turn = 0; turn < 3; turn++) {
    PwVec3 n = pw_column(&identity, order.axes[turn]);
    double half = pw_radians(pw_component(angles, order.axes[turn])) / 2;
    PwQuaternion next = {(float)cos(half), pw_scale(n, (float)sin(half))};
    q = pw_quaternion_product(next, q);
  }
  return q;
}

PwMat4 pw_quaternion_matrix(PwQuaternion q, const PwPose *pose,
                            PwListener *listener) {
  float length = hypotf(q.w, pw_length(q.v));
  float w = q.w / length;
  float x = q.v.x / length;
  float y = q.v.y / length;
  float z = q.v.z / length;
  PwMat4 matrix = {{
      {1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), 0},
      {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), 0},
      {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), 0},
      {0, 0, 0, 1},
  }};
  PW_STEP(listener, pw_step_quaternion, PW_VAR(w),
          PW_NAMED("v", ((PwVec3){x, y, z})), PW_VAR(matrix), PW_POSE(pose));
  return matrix;
}

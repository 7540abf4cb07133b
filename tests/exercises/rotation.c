// By way of a quaternion, in doubles.
#include "rotation.h"

PwMat4 pw_rotation(PwVec3 axis, float degrees) {
  double half = degrees * PW_PI / 360;
  double factor = sin(half) / pw_length(axis);
  const double q[3] = {axis.x * factor, axis.y * factor, axis.z * factor};
  PwMat4 result = pw_identity();
  for (int i = 0; i < 3; i++) {
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    result.m[i][i] = (float)(1 - 2 * (q[j] * q[j] + q[k] * q[k]));
    result.m[j][i] = (float)(2 * (q[i] * q[j] + cos(half) * q[k]));
    result.m[i][j] = (float)(2 * (q[i] * q[j] - cos(half) * q[k]));
  }
  return result;
}

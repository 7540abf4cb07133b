// Straight from the cotangent, with the depth row solved in terms of 1 / distance.
#include "perspective.h"

PwMat4 pw_perspective(float fov_degrees, float aspect, float near, float far) {
  double half = fov_degrees * PW_PI / 360;
  double cotangent = cos(half) / sin(half);
  double offset = 2 / (1.0 / far - 1.0 / near);
  PwMat4 result = {0};
  result.m[0][0] = (float)(cotangent / aspect);
  result.m[1][1] = (float)cotangent;
  result.m[2][2] = (float)(offset / far - 1);
  result.m[2][3] = (float)offset;
  result.m[3][2] = -1;
  return result;
}

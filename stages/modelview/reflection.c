// A point is n·p in front of a mirror with unit normal n, and its image is as
// far behind:
//
//   p' = p - 2 (n·p) n,   so the matrix is I - 2 n nᵀ
#include "modelview/orientation.h"
#include "modelview/orientation_steps.h"

PwMat4 pw_reflection(PwVec3 normal, const PwPose *pose, PwListener *listener) {
  PwVec3 n = pw_normalize(normal);
  PwMat4 matrix = pw_identity();
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 3; column++)
      matrix.m[row][column] -=
          2 * pw_component(n, row) * pw_component(n, column);
  PW_STEP(listener, pw_step_mirror, PW_VAR(n), PW_VAR(matrix), PW_POSE(pose));
  return matrix;
}

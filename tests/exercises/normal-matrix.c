// Each entry from its own 2x2 minor, in doubles, with no general inverse.
#include "normal-matrix.h"

static double minor_at(const PwMat4 *matrix, int row, int column) {
  const float *upper = matrix->m[(row + 1) % 3];
  const float *lower = matrix->m[(row + 2) % 3];
  int left = (column + 1) % 3;
  int right = (column + 2) % 3;
  return (double)upper[left] * lower[right] - (double)upper[right] * lower[left];
}

PwMat4 pw_normal_matrix(PwMat4 modelview) {
  double volume = 0;
  for (int column = 0; column < 3; column++)
    volume += modelview.m[0][column] * minor_at(&modelview, 0, column);
  double divisor = volume == 0 ? 1 : volume;
  PwMat4 result = pw_identity();
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 3; column++)
      result.m[row][column] = (float)(minor_at(&modelview, row, column) / divisor);
  return result;
}

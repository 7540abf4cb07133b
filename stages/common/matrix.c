#include "common/matrix.h"

#include <float.h>

PwMat4 pw_identity(void) {
  return pw_scaling(pw_grey(1));
}

PwMat4 pw_translation(PwVec3 offset) {
  return (PwMat4){{
      {1, 0, 0, offset.x},
      {0, 1, 0, offset.y},
      {0, 0, 1, offset.z},
      {0, 0, 0, 1},
  }};
}

PwMat4 pw_scaling(PwVec3 factors) {
  return (PwMat4){{
      {factors.x, 0, 0, 0},
      {0, factors.y, 0, 0},
      {0, 0, factors.z, 0},
      {0, 0, 0, 1},
  }};
}

PwMat4 pw_transpose(PwMat4 matrix) {
  PwMat4 result;
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      result.m[row][column] = matrix.m[column][row];
  return result;
}

PwMat4 pw_multiply(PwMat4 a, PwMat4 b) {
  PwMat4 product;
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++) {
      double sum = 0;
      for (int k = 0; k < 4; k++)
        sum += (double)a.m[row][k] * b.m[k][column];
      product.m[row][column] = (float)sum;
    }
  return product;
}

// The signed determinant of what is left without one row and one column.
static double pw_cofactor(const PwMat4 *matrix, int row, int column) {
  double rest[3][3];
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++)
      rest[i][j] = matrix->m[i < row ? i : i + 1][j < column ? j : j + 1];
  double minor =
      rest[0][0] * (rest[1][1] * rest[2][2] - rest[1][2] * rest[2][1]) -
      rest[0][1] * (rest[1][0] * rest[2][2] - rest[1][2] * rest[2][0]) +
      rest[0][2] * (rest[1][0] * rest[2][1] - rest[1][1] * rest[2][0]);
  return (row + column) % 2 == 0 ? minor : -minor;
}

double pw_determinant3(PwMat4 matrix) {
  return pw_cofactor(&matrix, 3, 3);
}

// How far the determinant can move when each column's x, y and z are off by a
// few roundings of their length. A smaller one has not even a trustworthy sign.
static double pw_determinant_error(const PwMat4 *matrix) {
  double sum = 0;
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++)
      sum += pw_length(pw_column(matrix, column)) *
             fabs(pw_cofactor(matrix, row, column));
  return 2 * FLT_EPSILON * sum;
}

// Cramer's rule: the transposed cofactors over the determinant.
bool pw_invert(PwMat4 matrix, PwMat4 *inverse) {
  double determinant = 0;
  for (int column = 0; column < 4; column++)
    determinant += matrix.m[3][column] * pw_cofactor(&matrix, 3, column);
  if (fabs(determinant) <= pw_determinant_error(&matrix))
    return false;

  PwMat4 result;
  for (int i = 0; i < 4; i++)
    for (int j = 0; j < 4; j++) {
      result.m[i][j] = (float)(pw_cofactor(&matrix, j, i) / determinant);
      if (!isfinite(result.m[i][j]))
        return false;
    }
  *inverse = result;
  return true;
}

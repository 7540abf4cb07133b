// Sends each column of the identity through the matrices in turn, and forms no product.
#include "hierarchy.h"

PwMat4 pw_model_matrix(PwMat4 parent, const PwMat4 *transforms, int count) {
  static const PwVec4 basis[4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
  PwMat4 result;
  for (int column = 0; column < 4; column++) {
    PwVec4 moved = basis[column];
    for (int i = 0; i < count; i++)
      moved = pw_transform(&transforms[i], moved);
    for (int row = 0; row < 4; row++)
      result.m[row][column] = pw_row_times(parent.m[row], moved);
  }
  return result;
}

#include "call.h"
#include "normal-matrix.h"

void pw_call(PwCall *call) {
  PwMat4 modelview;
  PW_TAKE(call, modelview);
  PwMat4 normal_matrix = pw_normal_matrix(modelview);
  PW_GIVE(call, normal_matrix);
}

// One in six has a column of zeros, which makes it flat however it is rounded. The others are far
// from flat.
void pw_invent(PwCall *call) {
  PwMat4 modelview = pw_translation(pw_random_vec3(call, -5, 5));
  do {
    for (int row = 0; row < 3; row++)
      for (int column = 0; column < 3; column++)
        modelview.m[row][column] = pw_random(call, -2, 2);
  } while (fabs(pw_determinant3(modelview)) < 0.5);
  if (pw_random_int(call, 0, 5) == 0) {
    int flattened = pw_random_int(call, 0, 2);
    for (int row = 0; row < 3; row++)
      modelview.m[row][flattened] = 0;
  }
  PW_GIVE(call, modelview);
}

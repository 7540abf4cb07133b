// A normal n must stay at right angles to every tangent t. Tangents become M t,
// and (G n)·(M t) = n·t for all t only if G is the inverse transpose of M.
#include "modelview/modelview.h"
#include "modelview/steps.h"

// A flattened object has no inverse. The cofactors, which are the inverse
// transpose before dividing by the determinant, still give its normal.
static PwMat4 cofactors(PwMat4 matrix) {
  PwVec3 a = pw_cross(pw_column(&matrix, 1), pw_column(&matrix, 2));
  PwVec3 b = pw_cross(pw_column(&matrix, 2), pw_column(&matrix, 0));
  PwVec3 c = pw_cross(pw_column(&matrix, 0), pw_column(&matrix, 1));
  return (PwMat4){{
      {a.x, b.x, c.x, 0},
      {a.y, b.y, c.y, 0},
      {a.z, b.z, c.z, 0},
      {0, 0, 0, 1},
  }};
}

PwMat4 pw_normal_matrix(PwMat4 modelview, PwListener *listener) {
  // Translation does not affect directions.
  PwMat4 linear = modelview;
  for (int row = 0; row < 3; row++)
    linear.m[row][3] = 0;

  PwMat4 inverse;
  bool invertible = pw_invert(linear, &inverse);
  PwMat4 result = invertible ? pw_transpose(inverse) : cofactors(linear);
  PW_STEP(listener, pw_step_normal_matrix, PW_VAR(modelview),
          PW_NAMED("normal_matrix", result), PW_VAR(invertible));
  return result;
}

// The in-between poses of a transform, for showing it happen.
#include "ui/views/observer.h"

static bool is_rotation(const PwMat4 *matrix) {
  for (int i = 0; i < 9; i++)
    if (fabsf(pw_dot(pw_column(matrix, i / 3), pw_column(matrix, i % 3)) -
              (float)(i / 3 == i % 3)) > 1e-3F)
      return false;
  return pw_determinant3(*matrix) > 0;
}

static PwVec3 axis_of(const PwMat4 *rotation, float cosine) {
  const float(*m)[4] = rotation->m;
  PwVec3 axis = {m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]};
  if (cosine > -0.9999F)
    return pw_normalize(axis);
  // At half a turn that vanishes, but then every column of M + I lies along the axis.
  int best = pw_longest_axis((PwVec3){m[0][0] + 1, m[1][1] + 1, m[2][2] + 1});
  PwMat4 identity = pw_identity();
  return pw_normalize(pw_add(pw_column(rotation, best), pw_column(&identity, best)));
}

PwMat4 matrix_between(PwMat4 from, PwMat4 to, float t) {
  PwMat4 undo;
  PwMat4 change = pw_invert(from, &undo) ? pw_multiply(to, undo) : pw_identity();
  float cosine = pw_clamp((change.m[0][0] + change.m[1][1] + change.m[2][2] - 1) / 2, -1, 1);
  if (t >= 1 || !is_rotation(&change) || cosine > 0.999F) {
    for (int i = 0; i < 16; i++)
      from.m[i / 4][i % 4] = pw_mix(from.m[i / 4][i % 4], to.m[i / 4][i % 4], t);
    return from;
  }
  // Any rigid motion is a turn about some line and a slide along it.
  float angle = acosf(cosine);
  PwVec3 axis = axis_of(&change, cosine);
  PwVec3 offset = pw_column(&change, 3);
  PwVec3 slide = pw_scale(axis, pw_dot(axis, offset));
  PwVec3 across = pw_sub(offset, slide);
  PwVec3 pivot = pw_scale(pw_along(across, pw_cross(axis, across), 1 / tanf(angle / 2)), 0.5F);
  PwMat4 turn = pw_multiply(pw_rotation(axis, (float)(t * angle * 180 / PW_PI)),
                            pw_translation(pw_negate(pivot)));
  return pw_multiply(pw_multiply(pw_translation(pw_along(pivot, slide, t)), turn), from);
}

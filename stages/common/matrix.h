// 4x4 matrices that act on column vectors: p' = M p.
// Entries are m[row][column], so an initialiser reads as it does in a book.
// Names say what a matrix does: eye_from_world * world_from_object.
#ifndef PW_COMMON_MATRIX_H
#define PW_COMMON_MATRIX_H

#include "common/vector.h"

typedef struct {
  float m[4][4];
} PwMat4;

PwMat4 pw_identity(void);
PwMat4 pw_translation(PwVec3 offset);
PwMat4 pw_scaling(PwVec3 factors);
PwMat4 pw_transpose(PwMat4 matrix);

// The product a b, which applies b first.
PwMat4 pw_multiply(PwMat4 a, PwMat4 b);

// Returns false, and leaves `inverse` alone, when the matrix is singular or
// within rounding error of it.
bool pw_invert(PwMat4 matrix, PwMat4 *inverse);

// The determinant of the upper left 3x3. It is negative for a mirror image.
double pw_determinant3(PwMat4 matrix);

static inline float pw_row_times(const float row[4], PwVec4 v) {
  return row[0] * v.x + row[1] * v.y + row[2] * v.z + row[3] * v.w;
}

static inline PwVec4 pw_transform(const PwMat4 *matrix, PwVec4 v) {
  return (PwVec4){pw_row_times(matrix->m[0], v), pw_row_times(matrix->m[1], v),
                  pw_row_times(matrix->m[2], v), pw_row_times(matrix->m[3], v)};
}

// For affine matrices, which leave w at 1.
static inline PwVec3 pw_transform_point(const PwMat4 *matrix, PwVec3 point) {
  return pw_xyz(pw_transform(matrix, pw_point(point)));
}

// A direction has w = 0, so translation does not move it.
static inline PwVec3 pw_transform_direction(const PwMat4 *matrix, PwVec3 v) {
  return pw_xyz(pw_transform(matrix, (PwVec4){v.x, v.y, v.z, 0}));
}

static inline PwVec3 pw_column(const PwMat4 *matrix, int column) {
  return (PwVec3){matrix->m[0][column], matrix->m[1][column],
                  matrix->m[2][column]};
}

#endif

// PW_SHOW(value) reports a number, a vector or a matrix from your code. It appears beside the
// call in the checker's report and in the window. In a program of your own it is printed.
#ifndef PW_SHOW_H
#define PW_SHOW_H

#include "common/matrix.h"

#include <stdio.h>

#ifdef PW_CHECKING
void pw_show(const char *name, int line, const double *numbers, int count);
#else
static inline void pw_show(const char *name, int line, const double *numbers, int count) {
  fprintf(stderr, "line %d: %s =", line, name);
  for (int i = 0; i < count; i++)
    fprintf(stderr, " %g", numbers[i]);
  fprintf(stderr, "\n");
}
#endif

static inline void pw_show_number(const char *name, int line, double number) {
  pw_show(name, line, &number, 1);
}

static inline void pw_show_vec2(const char *name, int line, PwVec2 v) {
  pw_show(name, line, (const double[]){v.x, v.y}, 2);
}

static inline void pw_show_vec3(const char *name, int line, PwVec3 v) {
  pw_show(name, line, (const double[]){v.x, v.y, v.z}, 3);
}

static inline void pw_show_vec4(const char *name, int line, PwVec4 v) {
  pw_show(name, line, (const double[]){v.x, v.y, v.z, v.w}, 4);
}

static inline void pw_show_matrix(const char *name, int line, PwMat4 matrix) {
  double numbers[16];
  for (int i = 0; i < 16; i++)
    numbers[i] = matrix.m[i / 4][i % 4];
  pw_show(name, line, numbers, 16);
}

// clang-format off
#define PW_SHOW(value)                                                                             \
  _Generic((value),                                                                                \
      PwVec2: pw_show_vec2,                                                                        \
      PwVec3: pw_show_vec3,                                                                        \
      PwVec4: pw_show_vec4,                                                                        \
      PwMat4: pw_show_matrix,                                                                      \
      default: pw_show_number)(#value, __LINE__, value)
// clang-format on

#endif

// NumPy's .npy arrays.
#ifndef APP_LOAD_NPY_H
#define APP_LOAD_NPY_H

#include "base/files.h"
#include "common/box.h"

enum { MOST_DIMENSIONS = 8 };

// Numbers in C order. free(values) disposes of it.
typedef struct {
  int dimensions;
  size_t shape[MOST_DIMENSIONS];
  size_t count;
  bool integers;
  double *values;
} NumberArray;

bool is_npy(Bytes bytes);

// Reads floats, integers and flags of any common width, byte order and layout.
bool npy_decode(const char *path, Bytes bytes, NumberArray *array, Problem *problem);

// Writes rows × columns (× channels, if more than 1) of float32, or of int32 if `floats` is NULL.
bool npy_write(const char *path, PwSize size, int channels, const float *floats,
               const int32_t *integers, Problem *problem);

#endif

#include "common/array.h"

#include <stdint.h>

void *pw_allocate(size_t count, size_t item_size) {
  return calloc(count > 0 ? count : 1, item_size);
}

void *pw_grow(void *array, size_t item_size, size_t *capacity, size_t needed) {
  if (needed > SIZE_MAX / 4 / item_size)
    return array;
  size_t wanted = needed + needed / 2 + 16;
  void *grown = realloc(array, wanted * item_size);
  if (!grown)
    return array;
  *capacity = wanted;
  return grown;
}

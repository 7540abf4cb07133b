// Typed allocation. Stage code reports a lack of memory and never exits.
#ifndef PW_COMMON_ARRAY_H
#define PW_COMMON_ARRAY_H

#include <stdbool.h>
#include <stdlib.h>

// A zeroed array. NULL means no memory, even when `count` is 0.
#define PW_ARRAY(Type, count) ((Type *)pw_allocate(count, sizeof(Type)))

// Makes room for `needed` items in a growing array. When memory runs out it is
// false and the array stays as it was.
#define PW_RESERVE(array, capacity, needed)                                    \
  ((size_t)(needed) <= (capacity) ||                                           \
   ((array) = pw_grow(array, sizeof *(array), &(capacity), needed),            \
    (size_t)(needed) <= (capacity)))

void *pw_allocate(size_t count, size_t item_size);
void *pw_grow(void *array, size_t item_size, size_t *capacity, size_t needed);

#endif

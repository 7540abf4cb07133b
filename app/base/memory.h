// Allocation for the application. Inputs are limited to sizes that fit, so a
// lack of memory is the machine's fault: it is reported, and the program ends.
#ifndef APP_BASE_MEMORY_H
#define APP_BASE_MEMORY_H

#include "common/array.h"

_Noreturn void out_of_memory(void);

static inline void require_memory(bool obtained) {
  if (!obtained)
    out_of_memory();
}

void *allocate_or_exit(size_t count, size_t item_size);

#define NEW_ARRAY(Type, count) ((Type *)allocate_or_exit(count, sizeof(Type)))
// The same, but not zeroed: for large arrays that are about to be filled.
void *allocate_unset(size_t count, size_t item_size);
#define UNSET_ARRAY(Type, count) ((Type *)allocate_unset(count, sizeof(Type)))
#define NEW(Type) NEW_ARRAY(Type, 1)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Asks the C library to keep freed buffers for the next frame. Otherwise it returns them to the
// system, and getting them back takes longer than filling them.
void keep_freed_memory(void);
// Returns it after all: for when much has been freed that no frame will want.
void return_freed_memory(void);

// A growing array. Zeroed, it is empty; free(list.items) disposes of it.
#define LIST_OF(Type)                                                                              \
  struct {                                                                                         \
    __typeof__(Type) *items;                                                                       \
    size_t count, capacity;                                                                        \
  }

// The array, moved if need be so that it has room for one more than `count`.
void *list_make_room(void *items, size_t item_size, size_t count, size_t *capacity);

#define LIST_ADD(list, ...)                                                                        \
  ((list).items = list_make_room((list).items, sizeof(__typeof__(*(list).items)), (list).count,    \
                                 &(list).capacity),                                                \
   (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

#endif

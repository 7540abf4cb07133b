#include "base/memory.h"

#include <stdio.h>

void out_of_memory(void) {
  fputs("pixelwalk: out of memory. Try a smaller image or model.\n", stderr);
  _Exit(2);
}

void *allocate_or_exit(size_t count, size_t item_size) {
  void *block = pw_allocate(count, item_size);
  require_memory(block != NULL);
  return block;
}

void *list_make_room(void *items, size_t item_size, size_t count, size_t *capacity) {
  if (count >= *capacity)
    items = pw_grow(items, item_size, capacity, count + 1);
  require_memory(count < *capacity);
  return items;
}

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

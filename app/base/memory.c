#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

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

void *allocate_unset(size_t count, size_t item_size) {
  void *items = count < SIZE_MAX / item_size ? malloc(count * item_size + (count == 0)) : NULL;
  require_memory(items != NULL);
#ifdef MADV_HUGEPAGE
  // Large pages are quicker to get, and quicker to jump about in.
  const size_t page = (size_t)2 << 20;
  size_t skip = (page - (uintptr_t)items % page) % page;
  if (count * item_size >= skip + page)
    madvise((char *)items + skip, (count * item_size - skip) / page * page, MADV_HUGEPAGE);
#endif
  return items;
}

void keep_freed_memory(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

void return_freed_memory(void) {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

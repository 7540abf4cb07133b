// Files that are held in memory until all are ready, and then written together.
#ifndef APP_EXPORT_BATCH_H
#define APP_EXPORT_BATCH_H

#include "base/files.h"
#include "base/memory.h"

typedef struct {
  char *path;
  Bytes bytes;
} BatchFile;

// Zeroed, it is empty.
typedef LIST_OF(BatchFile) Batch;

// Takes over the bytes.
void batch_add(Batch *batch, const char *path, Bytes bytes);
// No file is put in its place until all have been written beside theirs.
bool batch_write(const Batch *batch, Problem *problem);
void batch_destroy(Batch *batch);

#endif

#include "export/batch.h"

#include "base/text.h"

void batch_add(Batch *batch, const char *path, Bytes bytes) {
  LIST_ADD(*batch, (BatchFile){text_copy(path), bytes});
}

void batch_destroy(Batch *batch) {
  for (size_t i = 0; i < batch->count; i++) {
    free(batch->items[i].path);
    free(batch->items[i].bytes.data);
  }
  free(batch->items);
  *batch = (Batch){0};
}

bool batch_write(const Batch *batch, Problem *problem) {
  FileContents *files = NEW_ARRAY(FileContents, batch->count);
  for (size_t i = 0; i < batch->count; i++) {
    const BatchFile *file = &batch->items[i];
    files[i] = (FileContents){file->path, file->bytes.data, file->bytes.size};
  }
  bool ok = files_write(files, batch->count, problem);
  free(files);
  return ok;
}

#include "export/batch.h"

#include "base/interrupts.h"
#include "base/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

FILE *bytes_open(Bytes *bytes) {
  FILE *stream = open_memstream(&bytes->data, &bytes->size);
  require_memory(stream != NULL);
  return stream;
}

void bytes_close(FILE *stream) {
  require_memory(!ferror(stream) && fclose(stream) == 0);
}

typedef struct {
  char *temporary, *target;
} Draft;

static bool report(const char *path, int error, Problem *problem) {
  return FAIL(problem, IN_FILE(path),
              "cannot write it: %s. Choose a folder that exists, has room and is yours.",
              strerror(error));
}

// Returns 0, or the reason as an errno.
static int write_draft(const BatchFile *file, size_t number, Draft *draft) {
  char *real = realpath(file->path, NULL); // so that a link stays a link
  draft->target = real ? real : text_copy(file->path);
  struct stat old;
  bool exists = stat(draft->target, &old) == 0;
  if (exists && !S_ISREG(old.st_mode))
    return S_ISDIR(old.st_mode) ? EISDIR : EEXIST;
  if (exists && access(draft->target, W_OK) != 0)
    return errno;
  char *temporary =
      path_beside(draft->target, pw_text(".pixelwalk-%ld-%zu.part", (long)getpid(), number).text);
  FILE *stream = fopen(temporary, "wbx");
  int error = stream ? 0 : errno;
  if (!stream) {
    free(temporary);
    return error;
  }
  draft->temporary = temporary;
  if (exists)
    fchmod(fileno(stream), old.st_mode & 0777);
  if (fwrite(file->bytes.data, 1, file->bytes.size, stream) != file->bytes.size)
    error = errno;
  return fclose(stream) != 0 && error == 0 ? errno : error;
}

// Ctrl-C is held off throughout.
bool batch_write(const Batch *batch, Problem *problem) {
  if (batch->count == 1)
    return file_write(batch->items[0].path, batch->items[0].bytes.data, batch->items[0].bytes.size,
                      problem);
  interrupts_hold();

  Draft *drafts = NEW_ARRAY(Draft, batch->count);
  bool ok = true;
  for (size_t i = 0; ok && i < batch->count; i++) {
    int error = write_draft(&batch->items[i], i, &drafts[i]);
    ok = error == 0 || report(batch->items[i].path, error, problem);
  }
  for (size_t i = 0; i < batch->count; i++) {
    ok = ok && (rename(drafts[i].temporary, drafts[i].target) == 0 ||
                report(batch->items[i].path, errno, problem));
    if (!ok && drafts[i].temporary)
      unlink(drafts[i].temporary);
    free(drafts[i].temporary);
    free(drafts[i].target);
  }
  free(drafts);
  interrupts_release();
  return ok;
}

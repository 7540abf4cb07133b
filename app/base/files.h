// Reading and writing whole files, and taking paths apart.
#ifndef APP_BASE_FILES_H
#define APP_BASE_FILES_H

#include "base/problem.h"

#include <stdint.h>

typedef struct {
  char *data; // followed by a zero byte
  size_t size;
} Bytes;

bool file_read(const char *path, Bytes *bytes, Problem *problem);

// The file as UTF-8, whatever it was saved as; NULL on failure.
char *file_read_text(const char *path, Problem *problem);

// All or nothing: on failure an existing file is untouched and no new one is left.
bool file_write(const char *path, const char *data, size_t size, Problem *problem);

// Enough to notice that a file has been saved again. All zero if it is missing.
typedef struct {
  int64_t seconds, nanoseconds, size, inode;
} FileStamp;

FileStamp file_stamp(const char *path);
bool file_stamps_equal(FileStamp a, FileStamp b);
bool file_exists(const char *path);

// These two point into `path`. The extension has no dot, and may be "".
const char *path_name(const char *path);
const char *path_extension(const char *path);
bool path_has_extension(const char *path, const char *extension); // in any case

// The rest return strings for the caller to free.

// `relative` as seen from the folder that `file` is in.
char *path_beside(const char *file, const char *relative);
// How to reach an existing `target` from the folder that `file` is in.
char *path_from(const char *file, const char *target);

// Remembers how the program was started, for the next function.
void shipped_files_locate(const char *program);
// A file that comes with pixelwalk, such as "lessons/examples/teapot.yaml"; NULL if not found.
char *shipped_file(const char *relative);

#endif

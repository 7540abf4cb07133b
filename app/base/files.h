// Reading and writing whole files.
#ifndef APP_BASE_FILES_H
#define APP_BASE_FILES_H

#include "base/paths.h"
#include "base/problem.h"

#include <stdint.h>

typedef struct {
  char *data; // followed by a zero byte
  size_t size;
} Bytes;

bool file_read(const char *path, Bytes *bytes, Problem *problem);

// For a file that another file names, which must not be a device or a pipe: those may never end.
bool file_check_plain(const char *path, Problem *problem);
bool file_read_plain(const char *path, Bytes *bytes, Problem *problem);

// An unsigned number of up to eight bytes.
uint64_t bytes_as_integer(const char *data, size_t width, bool big_endian);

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

#endif

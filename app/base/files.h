// Reading and writing whole files.
#ifndef APP_BASE_FILES_H
#define APP_BASE_FILES_H

#include "base/paths.h"
#include "base/problem.h"

#include <stdint.h>
#include <stdio.h>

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

typedef struct {
  const char *path, *data;
  size_t size;
} FileContents;

// No file is put in its place until all have been written beside theirs.
bool files_write(const FileContents *files, size_t count, Problem *problem);

// A stream into `bytes`, which must stay where it is. They are complete once it is closed.
FILE *bytes_open(Bytes *bytes);
void bytes_close(FILE *stream);

// Enough to notice that a file has been saved again. All zero if it is missing.
typedef struct {
  int64_t seconds, nanoseconds, size, inode;
} FileStamp;

FileStamp file_stamp(const char *path);
bool file_stamps_equal(FileStamp a, FileStamp b);
bool file_exists(const char *path);

typedef struct {
  FileStamp taken, last_seen;
} FileWatch;

FileWatch file_watch_start(const char *path);
// Call a few times a second. True once for each change, when the file has stood still for one
// look, since editors write in parts.
bool file_was_saved(FileWatch *watch, const char *path);

#endif

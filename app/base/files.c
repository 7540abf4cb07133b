#include "base/files.h"

#include "base/interrupts.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const size_t LARGEST_FILE = (size_t)2 << 30;

bool file_read(const char *path, Bytes *bytes, Problem *problem) {
  enum { CHUNK = 1 << 16 };
  *bytes = (Bytes){0};
  FILE *file = fopen(path, "rb");
  if (!file)
    return FAIL(problem, IN_FILE(path), "cannot open it: %s. Check the name and the folder.",
                strerror(errno));
  size_t capacity = 0;
  struct stat status;
  bool too_large = fstat(fileno(file), &status) == 0 && (uint64_t)status.st_size > LARGEST_FILE;
  size_t got = CHUNK;
  while (got == CHUNK && !too_large) {
    require_memory(PW_RESERVE(bytes->data, capacity, bytes->size + CHUNK + 1) && bytes->data);
    got = fread(bytes->data + bytes->size, 1, CHUNK, file);
    bytes->size += got;
    bytes->data[bytes->size] = '\0';
    too_large = bytes->size > LARGEST_FILE;
  }
  int error = ferror(file) ? errno : 0;
  fclose(file);
  if (error == 0 && !too_large)
    return true;
  free(bytes->data);
  *bytes = (Bytes){0};
  return FAIL(problem, IN_FILE(path), "cannot read it: %s. Give the path of a file under 2 GiB.",
              strerror(error ? error : EFBIG));
}

bool file_check_plain(const char *path, Problem *problem) {
  struct stat status;
  return stat(path, &status) != 0 || S_ISREG(status.st_mode) ||
         FAIL(problem, IN_FILE(path), "it is a folder, a device or a pipe. Name a plain file.");
}

bool file_read_plain(const char *path, Bytes *bytes, Problem *problem) {
  *bytes = (Bytes){0};
  return file_check_plain(path, problem) && file_read(path, bytes, problem);
}

uint64_t bytes_as_integer(const char *data, size_t width, bool big_endian) {
  uint64_t bits = 0;
  for (size_t i = 0; i < width; i++)
    bits = bits << 8 | (unsigned char)data[big_endian ? i : width - 1 - i];
  return bits;
}

char *file_read_text(const char *path, Problem *problem) {
  Bytes bytes;
  if (!file_read(path, &bytes, problem))
    return NULL;
  char *text = text_decode(bytes.data, bytes.size);
  free(bytes.data);
  if (!text)
    problem_write(problem, IN_FILE(path), "this is not a text file. Save it as UTF-8 text.");
  return text;
}

// Returns 0, or the reason as an errno. It always closes the file.
static int write_and_close(int descriptor, const char *data, size_t size) {
  int error = descriptor < 0 ? errno : 0;
  while (error == 0 && size > 0) {
    ssize_t written = write(descriptor, data, size);
    if (written < 0) {
      error = errno == EINTR ? 0 : errno;
    } else {
      data += written;
      size -= (size_t)written;
    }
  }
  if (descriptor >= 0 && close(descriptor) != 0 && error == 0)
    error = errno;
  return error;
}

// A name may be taken by another thread, or by a process with our number in another container.
static int create_beside(const char *path, size_t first_number, char **temporary) {
  enum { MOST_ATTEMPTS = 1000 };
  for (size_t attempt = 0;; attempt++) {
    *temporary = path_beside(
        path, pw_text(".pixelwalk-%ld-%zu.tmp", (long)getpid(), first_number + attempt).text);
    int descriptor = open(*temporary, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor >= 0 || errno != EEXIST || attempt == MOST_ATTEMPTS)
      return descriptor;
    free(*temporary);
  }
}

// A file that has been written beside its place.
typedef struct {
  char *target, *temporary;
  bool created;
} Draft;

// Returns 0, or the reason as an errno.
static int write_draft(const FileContents *file, size_t number, Draft *draft) {
  char *real = realpath(file->path, NULL); // so that a link stays a link
  draft->target = real ? real : text_copy(file->path);
  struct stat old;
  bool exists = stat(draft->target, &old) == 0;
  if (exists && !S_ISREG(old.st_mode))
    return S_ISDIR(old.st_mode) ? EISDIR : EEXIST;
  if (exists && access(draft->target, W_OK) != 0)
    return errno;
  int descriptor = create_beside(draft->target, number, &draft->temporary);
  draft->created = descriptor >= 0;
  if (draft->created && exists)
    fchmod(descriptor, old.st_mode & 0777);
  return write_and_close(descriptor, file->data, file->size);
}

static bool check_written(const char *path, int error, Problem *problem) {
  return error == 0 ||
         FAIL(problem, IN_FILE(path),
              "cannot write it: %s. Choose a folder that exists, has room and is yours.",
              strerror(error));
}

// Writes beside the targets and renames, with Ctrl-C held off throughout.
static bool replace(const FileContents *files, size_t count, Problem *problem) {
  Draft *drafts = NEW_ARRAY(Draft, count);
  bool ok = true;
  interrupts_hold();
  for (size_t i = 0; ok && i < count; i++)
    ok = check_written(files[i].path, write_draft(&files[i], i, &drafts[i]), problem);
  for (size_t i = 0; i < count; i++) {
    if (ok && rename(drafts[i].temporary, drafts[i].target) != 0)
      ok = check_written(files[i].path, errno, problem);
    if (!ok && drafts[i].created)
      unlink(drafts[i].temporary);
    free(drafts[i].temporary);
    free(drafts[i].target);
  }
  free(drafts);
  interrupts_release();
  return ok;
}

bool files_write(const FileContents *files, size_t count, Problem *problem) {
  struct stat old;
  // A lone file may be a pipe or a device, which is written to and not replaced.
  if (count == 1 && stat(files->path, &old) == 0 && !S_ISREG(old.st_mode))
    return check_written(files->path,
                         write_and_close(open(files->path, O_WRONLY), files->data, files->size),
                         problem);
  return replace(files, count, problem);
}

bool file_write(const char *path, const char *data, size_t size, Problem *problem) {
  return files_write(&(FileContents){path, data, size}, 1, problem);
}

FILE *bytes_open(Bytes *bytes) {
  FILE *stream = open_memstream(&bytes->data, &bytes->size);
  require_memory(stream != NULL);
  return stream;
}

void bytes_close(FILE *stream) {
  require_memory(!ferror(stream) && fclose(stream) == 0);
}

FileStamp file_stamp(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return (FileStamp){0};
#ifdef __APPLE__
  struct timespec changed = status.st_mtimespec;
#else
  struct timespec changed = status.st_mtim;
#endif
  return (FileStamp){changed.tv_sec, changed.tv_nsec, status.st_size, (int64_t)status.st_ino};
}

bool file_stamps_equal(FileStamp a, FileStamp b) {
  return a.seconds == b.seconds && a.nanoseconds == b.nanoseconds && a.size == b.size &&
         a.inode == b.inode;
}

FileWatch file_watch_start(const char *path) {
  FileStamp stamp = file_stamp(path);
  return (FileWatch){stamp, stamp};
}

bool file_was_saved(FileWatch *watch, const char *path) {
  FileStamp now = file_stamp(path);
  bool saved = file_stamps_equal(now, watch->last_seen) && !file_stamps_equal(now, watch->taken);
  watch->last_seen = now;
  if (saved)
    watch->taken = now;
  return saved;
}

bool file_exists(const char *path) {
  return access(path, F_OK) == 0;
}

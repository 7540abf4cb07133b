// A folder for a test program's files, removed when it ends.
#ifndef TESTS_SUPPORT_SCRATCH_H
#define TESTS_SUPPORT_SCRATCH_H

typedef struct {
  char text[512];
} ScratchPath;

ScratchPath scratch_path(const char *name);

// Writes a file there and returns its path.
ScratchPath scratch_write(const char *name, const char *text);

#endif

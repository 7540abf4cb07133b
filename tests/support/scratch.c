#include "support/scratch.h"

#include "base/files.h"
#include "support/check.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char folder[256];

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status;
  (void)type;
  (void)place;
  return remove(path);
}

static void remove_folder(void) {
  nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

ScratchPath scratch_path(const char *name) {
  if (!folder[0]) {
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/pixelwalk-test-XXXXXX", temporary ? temporary : "/tmp");
    assert_non_null(mkdtemp(folder));
    atexit(remove_folder);
  }
  ScratchPath path;
  snprintf(path.text, sizeof path.text, "%s/%s", folder, name);
  return path;
}

ScratchPath scratch_write(const char *name, const char *text) {
  ScratchPath path = scratch_path(name);
  Problem problem;
  assert_true(file_write(path.text, text, strlen(text), &problem));
  return path;
}

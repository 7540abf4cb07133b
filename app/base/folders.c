#include "base/folders.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

TextList folder_names(const char *folder) {
  TextList names = {0};
  struct dirent **entries = NULL;
  int count = scandir(folder, &entries, NULL, alphasort);
  for (int i = 0; i < count; i++) {
    if (entries[i]->d_name[0] != '.')
      LIST_ADD(names, text_copy(entries[i]->d_name));
    free(entries[i]);
  }
  free(entries);
  return names;
}

bool is_plain_folder(const char *path) {
  struct stat status;
  return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_make(const char *path, Problem *problem) {
  char *partial = text_format("%s/", path);
  bool ok = true;
  for (char *slash = strchr(partial + 1, '/'); ok && slash; slash = strchr(slash + 1, '/')) {
    struct stat status;
    *slash = '\0';
    ok = (stat(partial, &status) == 0 && S_ISDIR(status.st_mode)) || mkdir(partial, 0777) == 0 ||
         FAIL(problem, IN_FILE(partial), "cannot make this folder: %s. Choose another place.",
              strerror(errno));
    *slash = '/';
  }
  free(partial);
  return ok;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status;
  (void)type;
  (void)place;
  remove(path);
  return 0;
}

void folder_remove(const char *path) {
  nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

#include "base/paths.h"

#include "base/text.h"

#include <string.h>
#include <strings.h>

const char *path_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
  const char *dot = strrchr(path_name(path), '.');
  return dot ? dot + 1 : path + strlen(path);
}

bool path_has_extension(const char *path, const char *extension) {
  return strcasecmp(path_extension(path), extension) == 0;
}

char *path_beside(const char *file, const char *relative) {
  int folder = relative[0] == '/' ? 0 : (int)(path_name(file) - file);
  return text_format("%.*s%s", folder, file, relative);
}

// The real path of a file's folder, ending in a slash.
static char *real_folder(const char *file) {
  char *folder = path_beside(file, ".");
  char *real = realpath(folder, NULL);
  char *result = real ? text_format("%s%s", real, real[1] ? "/" : "") : NULL;
  free(folder);
  free(real);
  return result;
}

char *path_from(const char *file, const char *target) {
  char *from = real_folder(file);
  char *to = real_folder(target);
  char *result = NULL;
  if (from && to) {
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
      shared = from[i] == '/' ? i + 1 : shared;
    result = text_format("%s%s", to + shared, path_name(target));
    for (const char *rest = from + shared; *rest; rest++)
      if (*rest == '/') {
        char *longer = text_format("../%s", result);
        free(result);
        result = longer;
      }
  }
  free(from);
  free(to);
  return result ? result : text_copy(target);
}

static const char *program_path = "";

void shipped_files_locate(const char *program) {
  program_path = program;
}

char *shipped_file(const char *relative) {
  static const char *const folders[] = {"../", "../../"};
  char *program = realpath("/proc/self/exe", NULL);
  if (!program)
    program = realpath(program_path, NULL);
  char *found = NULL;
  for (size_t i = 0; program && !found && i < COUNT_OF(folders); i++) {
    char *candidate =
        text_format("%.*s%s%s", (int)(path_name(program) - program), program, folders[i], relative);
    found = realpath(candidate, NULL);
    free(candidate);
  }
  free(program);
  return found;
}

#include "base/paths.h"

#include "base/text.h"

#include <ctype.h>
#include <dirent.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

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

static void decode_percents(char *text) {
  char *out = text;
  for (const char *in = text; *in; in++, out++) {
    bool escape = in[0] == '%' && isxdigit((unsigned char)in[1]) && isxdigit((unsigned char)in[2]);
    *out = (char)(escape ? strtol((const char[]){in[1], in[2], '\0'}, NULL, 16) : *in);
    in += escape ? 2 : 0;
  }
  *out = '\0';
}

// Takes over `folder`, which is empty or ends in a slash. NULL if it has no such name.
static char *enter_in_any_case(char *folder, const char *name) {
  char *found = text_format("%s%s", folder, name);
  if (access(found, F_OK) != 0) {
    free(found);
    found = NULL;
    DIR *listing = opendir(*folder ? folder : ".");
    for (const struct dirent *entry; listing && !found && (entry = readdir(listing));)
      if (strcasecmp(entry->d_name, name) == 0)
        found = text_format("%s%s", folder, entry->d_name);
    if (listing)
      closedir(listing);
  }
  free(folder);
  return found;
}

// The path of that file, even if it or its folders have other capitals. NULL if there is none.
static char *find_in_any_case(const char *file, const char *relative) {
  char *path = path_beside(file, relative[0] == '/' ? "/" : "");
  while (path && *(relative += strspn(relative, "/"))) {
    size_t length = strcspn(relative, "/");
    char *name = text_format("%.*s", (int)length, relative);
    char *found = enter_in_any_case(path, name);
    relative += length;
    path = found ? text_format("%s%s", found, *relative ? "/" : "") : NULL;
    free(found);
    free(name);
  }
  return path;
}

// Tries the whole of the name, and then less and less of its folders.
static char *find_by_its_end(const char *file, const char *name) {
  char *found = find_in_any_case(file, name);
  while (!found && (name = strchr(name, '/')) && *(name += strspn(name, "/")))
    found = find_in_any_case(file, name);
  return found;
}

static char *with_slashes(const char *name) {
  char *portable = text_copy(name);
  for (char *slash = portable; (slash = strchr(slash, '\\'));)
    *slash = '/';
  return portable;
}

char *path_as_typed(const char *file, const char *name) {
  char *exact = path_beside(file, name);
  char *portable = with_slashes(name);
  char *found = access(exact, F_OK) == 0 ? NULL : find_in_any_case(file, portable);
  free(portable);
  if (!found)
    return exact;
  free(exact);
  return found;
}

char *path_of_companion(const char *file, const char *name) {
  char *portable = with_slashes(name);
  char *decoded = text_copy(portable);
  decode_percents(decoded);
  char *found = find_in_any_case(file, portable);
  found = found ? found : find_by_its_end(file, decoded);
  found = found ? found : find_by_its_end(file, portable);
  found = found ? found : path_beside(file, portable);
  free(portable);
  free(decoded);
  return found;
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

char *running_program(void) {
  char *program = realpath("/proc/self/exe", NULL);
  return program ? program : realpath(program_path, NULL);
}

char *shipped_file(const char *relative) {
  // An installed program has the first. The build folder, and its sanitizer and test folders, are
  // all inside the project.
  static const char *const folders[] = {"../share/pixelwalk/", "../",          "../../",
                                        "../../../",           "../../../../", "../../../../../"};
  char *program = running_program();
  char *found = NULL;
  for (size_t i = 0; program && !found && i < COUNT_OF(folders); i++) {
    // A build folder has an app/ and a stages/ too, but only the project has the lessons.
    int length = (int)(path_name(program) - program);
    char *lessons = text_format("%.*s%slessons", length, program, folders[i]);
    char *candidate = text_format("%.*s%s%s", length, program, folders[i], relative);
    found = access(lessons, F_OK) == 0 ? realpath(candidate, NULL) : NULL;
    free(lessons);
    free(candidate);
  }
  free(program);
  return found;
}

// Taking paths apart, joining them, and finding the files that come with the program.
#ifndef APP_BASE_PATHS_H
#define APP_BASE_PATHS_H

#include <stdbool.h>

// These two point into `path`. The extension has no dot, and may be "".
const char *path_name(const char *path);
const char *path_extension(const char *path);
bool path_has_extension(const char *path, const char *extension); // in any case

// The rest return strings for the caller to free.

// `relative` as seen from the folder that `file` is in.
char *path_beside(const char *file, const char *relative);
// The same for a name that someone typed, perhaps on Windows: with backslashes, or in any case.
char *path_as_typed(const char *file, const char *name);
// The same for a name in a model. Models travel between machines, so it may have backslashes, %20
// for a space, someone else's folders, or capitals that its file does not.
char *path_of_companion(const char *file, const char *name);
// How to reach an existing `target` from the folder that `file` is in.
char *path_from(const char *file, const char *target);

// Remembers how the program was started, for the next two functions.
void shipped_files_locate(const char *program);
// NULL if it cannot be found.
char *running_program(void);
// A file that comes with pixelwalk, such as "lessons/examples/teapot.yaml"; NULL if not found.
char *shipped_file(const char *relative);

#endif

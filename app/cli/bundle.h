// A set of files to hand to someone, written as a zip or as a new folder.
#ifndef APP_CLI_BUNDLE_H
#define APP_CLI_BUNDLE_H

#include "check/assignment.h"

typedef struct {
  char *name;
  Bytes bytes;
  bool executable;
} BundledFile;

// The first fault is kept and later calls do nothing, so a caller can go straight on.
typedef struct {
  LIST_OF(BundledFile) files;
  Problem *problem;
  bool failed;
} Bundle;

void bundle_add_text(Bundle *bundle, const char *name, char *text);
void bundle_copy(Bundle *bundle, const char *name, const char *path, bool executable);
// A folder with all that is in it, but for the files and folders whose names are in `except`.
void bundle_copy_folder(Bundle *bundle, const char *name, const char *path,
                        const char *const *except);
// One of the project's own files or folders.
void bundle_copy_shipped(Bundle *bundle, const char *name, const char *relative);
// The models and pictures of an exercise's scene. They must be beside it, or the bundle fails.
TextList bundle_scene_files(Bundle *bundle, const Exercise *exercise);
// As assignment.yaml, for a bundle that has the exercises in lessons/exercises.
void bundle_add_assignment(Bundle *bundle, const Assignment *assignment);

// A zip if `path` ends in .zip, with the files under `prefix`. It disposes of the bundle.
bool bundle_finish(Bundle *bundle, const char *path, const char *prefix);

#endif

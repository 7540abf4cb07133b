// Starts a compiler or a student's program with as little power as the system allows.
// docs/checking.md says exactly what that comes to.
#ifndef APP_CHECK_CONFINE_H
#define APP_CHECK_CONFINE_H

#include "base/files.h"

#include <sys/types.h>

typedef enum {
  CONFINE_TOOL,            // may read the toolchain, and use its own folder
  CONFINE_PROGRAM,         // linked statically; may compute and print, and no more
  CONFINE_DYNAMIC_PROGRAM, // has to open its libraries, so its calls are not filtered
} Confinement;

typedef struct {
  const char *const *words; // the first is a path; ends with NULL
  const char *folder;       // where it starts
  Confinement confinement;
  int input;   // a descriptor for standard input
  int output;  // for standard output and error: a file, which is limited in size
  int records; // for RECORD_DESCRIPTOR, or -1
} Launch;

// Returns the process, which leads a group of its own, or -1 with errno set. If it cannot be
// started it exits with CANNOT_START.
pid_t confine_launch(const Launch *launch);

enum { CANNOT_START = 125, MOST_PRINTED = 1 << 16 };

// Lets launched processes use the folder, which when root takes a change of owner.
void confine_share_folder(const char *folder);

// Such as "seccomp, Landlock, user nobody".
PwText confinement_text(void);

// The full path of a program on PATH, for the caller to free, or NULL.
char *find_program(const char *name);

#endif

// One answer to an exercise, compiled into a program of its own and run on batches of calls.
#ifndef APP_CHECK_PROGRAM_H
#define APP_CHECK_PROGRAM_H

#include "check/exercise.h"
#include "check/runtime/protocol.h"

// In order of gravity. The last two are nobody's score: no file, and a fault of the machine's.
typedef enum {
  STATUS_PASSED,
  STATUS_FAILED,
  STATUS_TIMEOUT,
  STATUS_CRASHED,
  STATUS_COMPILE_ERROR,
  STATUS_MISSING,
  STATUS_ERROR,
  STATUS_COUNT,
} Status;

extern const char *const status_names[STATUS_COUNT];

// Zeroed, it is nothing, and may be destroyed.
typedef struct {
  char *folder;   // a private one, which holds "program"
  char *messages; // the compiler's
  bool is_static;
} Program;

// The name that the compiler and debugger know the answer by.
#define ANSWER_FILE "answer.c"

// Gives STATUS_PASSED, STATUS_COMPILE_ERROR, or STATUS_ERROR with the problem filled in.
Status program_build(Program *program, const Exercise *exercise, const char *source,
                     Problem *problem);
// Takes a program that was built earlier, for a handout.
bool program_copy(Program *program, const char *path, Problem *problem);
void program_destroy(Program *program);

// A value that the answer reported with PW_SHOW.
typedef struct {
  size_t call;
  int line, count;
  char name[65];
  double numbers[16];
} Shown;

typedef struct {
  Status status; // passed, crashed, timeout or error; it says nothing of right or wrong
  Rows outputs;  // of the calls that finished
  LIST_OF(Shown) shown;
  char *printed;
  Problem fault; // in words, unless it passed
  int line;      // of the answer, or 0
} Run;

// A process is started for each run, so that one's fault cannot harm another.
Run program_answer(const Program *program, Request request, const Rows *inputs);
void run_destroy(Run *run);

// Writes calls where the program can read them as its standard input.
bool program_write_calls(const Program *program, const char *name, Request request,
                         const Rows *inputs, Problem *problem);

// --- Shared by the files that implement the above ---

char *program_path(const Program *program, const char *name);
// Runs a tool in the program's folder. Returns its exit status, or -1 if it did not start or
// finish.
int program_run_tool(const Program *program, const char *const *words, char **output);
// What was written to a descriptor, up to a limit, as clean text.
char *captured_text(int descriptor, size_t most);
// A file with no name, open for reading and writing.
int unnamed_file(const Program *program);

#endif

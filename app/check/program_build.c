// Compiling an answer in a folder of its own.
#include "base/embedded.h"
#include "base/folders.h"
#include "check/confine.h"
#include "check/program.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

const char *const status_names[STATUS_COUNT] = {"passed",        "failed",  "timeout", "crashed",
                                                "compile-error", "missing", "error"};

char *program_path(const Program *program, const char *name) {
  return text_format("%s/%s", program->folder, name);
}

int unnamed_file(const Program *program) {
  char *path = program_path(program, "unnamed-XXXXXX");
  int descriptor = mkstemp(path);
  unlink(path);
  free(path);
  return descriptor;
}

char *captured_text(int descriptor, size_t most) {
  char *bytes = NEW_ARRAY(char, most + 2);
  ssize_t size = pread(descriptor, bytes, most + 1, 0);
  char *text = text_printable(bytes, size > 0 ? (size_t)size - ((size_t)size > most) : 0);
  char *result =
      text_format("%s%s", text, size > (ssize_t)most ? "\n[the rest is left out]\n" : "");
  free(text);
  free(bytes);
  return result;
}

// A compiler that waits for ever uses no processor time, so it has a deadline by the clock too.
static int wait_for_tool(pid_t child) {
  enum { MILLISECONDS = 60000 };
  int status = 0;
  for (int waited = 0; waitpid(child, &status, WNOHANG) == 0; waited += 2) {
    if (waited >= MILLISECONDS)
      kill(-child, SIGKILL);
    nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
  }
  return WIFEXITED(status) && WEXITSTATUS(status) != CANNOT_START ? WEXITSTATUS(status) : -1;
}

int program_run_tool(const Program *program, const char *const *words, char **output) {
  enum { MOST_KEPT = 6000 };
  Launch launch = {words,
                   program->folder,
                   CONFINE_TOOL,
                   open("/dev/null", O_RDONLY | O_CLOEXEC),
                   unnamed_file(program),
                   -1};
  pid_t child = launch.input >= 0 && launch.output >= 0 ? confine_launch(&launch) : -1;
  int status = child > 0 ? wait_for_tool(child) : -1;
  *output = captured_text(launch.output, MOST_KEPT);
  close(launch.input);
  close(launch.output);
  return status;
}

static bool make_folder(Program *program, Problem *problem) {
  const char *temporary = environment_or("TMPDIR", "/tmp");
  char *pattern = text_format("%s/pixelwalk-XXXXXX", temporary);
  *program = (Program){.folder = mkdtemp(pattern) ? realpath(pattern, NULL) : NULL};
  free(pattern);
  if (!program->folder)
    return FAIL(problem, IN_FILE(temporary),
                "cannot make a folder here: %s. Set TMPDIR to one that has room.", strerror(errno));
  confine_share_folder(program->folder);
  return true;
}

// Readable whatever the umask, since the compiler may be another user.
static bool put_file(const Program *program, const char *name, const char *data, size_t size,
                     Problem *problem) {
  char *path = program_path(program, name);
  bool ok = file_write(path, data, size, problem);
  chmod(path, 0755);
  free(path);
  return ok;
}

static bool put_exercise_file(const Program *program, const Exercise *exercise, const char *name,
                              const char *as, Problem *problem) {
  char *text = exercise_read(exercise, name, problem);
  bool ok = text && put_file(program, as, text, strlen(text), problem);
  free(text);
  return ok;
}

static bool put_scaffolding(const Program *program, const Exercise *exercise, Problem *problem) {
  PwText header = exercise_header_name(exercise);
  char *text = exercise_read(exercise, header.text, problem);
  char *guarded = text ? text_format("#pragma once\n#line 1\n%s", text) : NULL;
  bool ok = guarded && put_file(program, header.text, guarded, strlen(guarded), problem) &&
            put_exercise_file(program, exercise, "call.c", "call.c", problem);
  free(text);
  free(guarded);
  for (const EmbeddedFile *file = embedded_runtime; ok && file->path; file++)
    ok = put_file(program, file->path, (const char *)file->data, file->size, problem);
  return ok;
}

// Unoptimised, so that faults have lines and a debugger has variables. An index outside an array
// traps. The header comes first whether or not the answer includes it, so the signature is checked.
static bool compile(Program *program, const Exercise *exercise, const char *compiler) {
  PwText header = exercise_header_name(exercise);
  const char *const words[] = {compiler,
                               "-std=gnu11",
                               "-O0",
                               "-g",
                               "-pipe",
                               "-Wall",
                               "-Wno-unused",
                               "-Werror=implicit-function-declaration",
                               "-Werror=return-type",
                               "-ffp-contract=off",
                               "-fstack-protector-strong",
                               "-fsanitize=bounds",
                               "-fsanitize-undefined-trap-on-error",
                               "-fno-pie",
                               "-DPW_CHECKING",
                               "-Dmain=pw_unused_main",
                               "-I.",
                               "-include",
                               header.text,
                               ANSWER_FILE,
                               "call.c",
                               "runner.c",
                               program->is_static ? "-static" : "-no-pie",
                               "-lm",
                               "-o",
                               "program",
                               NULL};
  free(program->messages);
  return program_run_tool(program, words, &program->messages) == 0;
}

// A failure is the student's only if the starter does compile. Some systems lack a static C
// library.
static Status blame(Program *program, const Exercise *exercise, const char *compiler,
                    Problem *problem) {
  char *messages = text_copy(program->messages);
  if (!put_exercise_file(program, exercise, "starter.c", ANSWER_FILE, problem)) {
    free(messages);
    return STATUS_ERROR;
  }
  bool sound = compile(program, exercise, compiler);
  if (!sound)
    problem_write(problem, IN_FILE(compiler),
                  "it cannot build even the starter of %s, so the fault is not in the answer. "
                  "Check the compiler and the exercise. It said: %s",
                  exercise->id, *program->messages ? program->messages : "nothing");
  free(program->messages);
  program->messages = messages;
  return sound ? STATUS_COMPILE_ERROR : STATUS_ERROR;
}

Status program_build(Program *program, const Exercise *exercise, const char *source,
                     Problem *problem) {
  const char *name = environment_or("CC", "cc");
  char *compiler = find_program(name);
  *program = (Program){0};
  if (!compiler)
    problem_write(problem, NOWHERE,
                  "there is no C compiler called '%s'. Install gcc or clang, or set CC to one.",
                  name);
  bool ready =
      compiler && make_folder(program, problem) && put_scaffolding(program, exercise, problem);
  Status status = STATUS_ERROR;
  for (int attempt = 0; ready && attempt < 2 && status == STATUS_ERROR; attempt++) {
    program->is_static = attempt == 0;
    if (put_file(program, ANSWER_FILE, source, strlen(source), problem))
      status = compile(program, exercise, compiler) ? STATUS_PASSED
                                                    : blame(program, exercise, compiler, problem);
  }
  free(compiler);
  return status;
}

bool program_copy(Program *program, const char *path, Problem *problem) {
  Bytes bytes;
  *program = (Program){0};
  bool ok = file_read(path, &bytes, problem) && make_folder(program, problem) &&
            put_file(program, "program", bytes.data, bytes.size, problem);
  free(bytes.data);
  return ok;
}

void program_destroy(Program *program) {
  if (program->folder)
    folder_remove(program->folder);
  free(program->folder);
  free(program->messages);
  *program = (Program){0};
}

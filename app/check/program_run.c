// Running a compiled answer, and making sense of what comes back. None of it is trusted.
#include "base/parallel.h"
#include "check/confine.h"
#include "check/program.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  DEADLINE_MS = 12000,
  MOST_RECEIVED = 48 << 20,
  MOST_SHOWN_A_RUN = 100000,
  MOST_PRINTED_KEPT = 1500
};

bool program_write_calls(const Program *program, const char *name, Request request,
                         const Rows *inputs, Problem *problem) {
  size_t count = 1 + inputs->numbers.count + rows_count(inputs);
  double *numbers = NEW_ARRAY(double, count);
  size_t at = 0;
  numbers[at++] = request;
  for (size_t i = 0; i < rows_count(inputs); i++) {
    Row row = rows_at(inputs, i);
    numbers[at++] = (double)row.count;
    for (size_t k = 0; k < row.count; k++)
      numbers[at++] = row.values[k];
  }
  char *path = program_path(program, name);
  bool ok = file_write(path, (const char *)numbers, count * sizeof *numbers, problem);
  free(path);
  free(numbers);
  return ok;
}

typedef struct {
  LIST_OF(double) numbers;
  bool overdue, flooded;
  int status; // as from waitpid
} Received;

// Until the program ends. One that closes its end and goes on is stopped by its limit on time.
static Received receive(pid_t child, int descriptor) {
  enum { CHUNK = 1 << 16 };
  Received received = {.overdue = false};
  size_t bytes = 0;
  double deadline = clock_milliseconds() + DEADLINE_MS;
  for (bool open = true; !received.overdue && !received.flooded;) {
    if (!open && waitpid(child, &received.status, WNOHANG) != 0)
      break;
    if (poll(&(struct pollfd){open ? descriptor : -1, POLLIN, 0}, 1, open ? 100 : 1) > 0) {
      require_memory(PW_RESERVE(received.numbers.items, received.numbers.capacity,
                                (bytes + CHUNK) / sizeof(double) + 1));
      ssize_t got = read(descriptor, (char *)received.numbers.items + bytes, CHUNK);
      open = got > 0 || (got < 0 && errno == EINTR);
      bytes += got > 0 ? (size_t)got : 0;
    }
    received.overdue = clock_milliseconds() > deadline;
    received.flooded = bytes > MOST_RECEIVED;
  }
  if (received.overdue || received.flooded) {
    kill(-child, SIGKILL);
    waitpid(child, &received.status, 0);
  }
  received.numbers.count = bytes / sizeof(double);
  return received;
}

// The innermost line of the answer among the addresses.
static int line_of(const Program *program, Row addresses) {
  char *tool = find_program("addr2line");
  PwText texts[MOST_FRAMES];
  const char *words[MOST_FRAMES + 5] = {tool, "-s", "-e", "program"};
  size_t count = addresses.count < MOST_FRAMES ? addresses.count : MOST_FRAMES;
  for (size_t i = 0; i < count; i++) {
    texts[i] = pw_text("%llx", addresses.values[i] > 0 && addresses.values[i] < 1e18
                                   ? (unsigned long long)addresses.values[i]
                                   : 0);
    words[4 + i] = texts[i].text;
  }
  char *output = NULL;
  const char *found = tool && count > 0 && program_run_tool(program, words, &output) == 0
                          ? strstr(output, ANSWER_FILE ":")
                          : NULL;
  int line = found ? (int)strtol(found + strlen(ANSWER_FILE ":"), NULL, 10) : 0;
  free(output);
  free(tool);
  return line;
}

static void take_fault(const Program *program, Run *run, Row record) {
  static const char *const causes[FAULT_COUNT] = {
      [FAULT_MEMORY] = "it used memory that is not its own; look for a bad pointer or index",
      [FAULT_NULL] = "it followed a null pointer",
      [FAULT_OUT_OF_MEMORY] =
          "it asked for more than the 256 MB of memory allowed, and then used the null pointer",
      [FAULT_PAST_BUFFER] = "it went past the end of a buffer that it was given",
      [FAULT_ARRAY_INDEX] = "it used an index outside an array",
      [FAULT_RECURSION] = "it ran out of stack; look for a function that calls itself without end",
      [FAULT_DIVISION] = "it divided an integer by zero",
      [FAULT_ABORT] = "it was aborted, by abort(), a failed assert or an overrun of a local array",
      [FAULT_EXIT] = "it called exit() instead of returning",
      [FAULT_TOO_MANY_OUTPUTS] =
          "it produced far too much in one call; look for a loop that does not end",
      [FAULT_TOO_SLOW] = "one call ran for too long; look for a loop that does not end",
  };
  Fault fault = record.values[0] >= 0 && record.values[0] < FAULT_COUNT ? (Fault)record.values[0]
                                                                        : FAULT_MEMORY;
  run->status =
      fault == FAULT_TOO_SLOW || fault == FAULT_TOO_MANY_OUTPUTS ? STATUS_TIMEOUT : STATUS_CRASHED;
  run->line = line_of(program, (Row){record.values + 1, record.count - 1});
  problem_write(&run->fault, NOWHERE, "%s", causes[fault]);
}

static void take_shown(Run *run, Row record) {
  if (record.count < 2 ||
      !(record.values[1] >= 1 && record.values[1] <= 16 &&
        record.values[1] + 2 <= (double)record.count) ||
      run->shown.count >= MOST_SHOWN_A_RUN)
    return;
  Shown shown = {.call = rows_count(&run->outputs),
                 .line = (int)pw_clamp((float)record.values[0], 0, 1e7F),
                 .count = (int)record.values[1]};
  memcpy(shown.numbers, record.values + 2, (size_t)shown.count * sizeof(double));
  for (size_t i = 0; 2 + (size_t)shown.count + i < record.count && i + 1 < sizeof shown.name; i++) {
    double character = record.values[2 + (size_t)shown.count + i];
    shown.name[i] = (char)(character >= ' ' && character < 127 ? character : '?');
  }
  LIST_ADD(run->shown, shown);
}

// Returns whether the runner got as far as starting.
static bool take_records(const Program *program, Run *run, Row all, size_t calls) {
  for (size_t at = 0; at + 2 <= all.count && run->status == STATUS_PASSED;) {
    double kind = all.values[at];
    double count = all.values[at + 1];
    if (!(count >= 0 && count <= (double)(all.count - at - 2)))
      break;
    Row record = {all.values + at + 2, (size_t)count};
    if (kind == RECORD_RESULT && rows_count(&run->outputs) < calls)
      rows_add(&run->outputs, record);
    else if (kind == RECORD_SHOWN)
      take_shown(run, record);
    else if (kind == RECORD_FAULT && record.count > 0)
      take_fault(program, run, record);
    at += 2 + record.count;
  }
  return all.count >= 2;
}

// For an end that the runner had no chance to explain.
static void explain_silence(Run *run, const Received *received, bool started) {
  int signal = WIFSIGNALED(received->status) ? WTERMSIG(received->status) : 0;
  bool slow = received->overdue || signal == SIGKILL || signal == SIGXCPU;
  run->status = slow && !received->flooded ? STATUS_TIMEOUT : STATUS_CRASHED;
  if (!started && signal == 0) {
    run->status = STATUS_ERROR;
    problem_write(&run->fault, NOWHERE,
                  "the compiled answer could not be started. Set TMPDIR to a folder that programs "
                  "may run from.");
  } else if (!started) {
    problem_write(
        &run->fault, NOWHERE,
        "it could not even start; look for a global array beyond the 256 MB of memory allowed");
  } else if (received->flooded) {
    problem_write(&run->fault, NOWHERE, "it produced far too much");
  } else {
    problem_write(&run->fault, NOWHERE, "%s",
                  slow ? "it ran out of time" : "it ended the program instead of returning");
  }
}

Run program_answer(const Program *program, Request request, const Rows *inputs) {
  static atomic_uint runs; // threads may share a program
  Run run = {.status = STATUS_ERROR};
  PwText name = pw_text("calls-%u", runs++);
  char *path = program_path(program, name.text);
  int ends[2] = {-1, -1};
  Launch launch = {(const char *const[]){"./program", NULL},
                   program->folder,
                   program->is_static ? CONFINE_PROGRAM : CONFINE_DYNAMIC_PROGRAM,
                   -1,
                   -1,
                   -1};
  if (program_write_calls(program, name.text, request, inputs, &run.fault)) {
    launch.input = open(path, O_RDONLY | O_CLOEXEC);
    launch.output = unnamed_file(program);
    launch.records = pipe(ends) == 0 ? ends[1] : -1;
    unlink(path);
    pid_t child = launch.input >= 0 && launch.output >= 0 && launch.records >= 0
                      ? confine_launch(&launch)
                      : -1;
    problem_write(&run.fault, NOWHERE,
                  "cannot start a process: %s. Try again when the machine is less busy.",
                  strerror(errno));
    close(ends[1]);
    if (child > 0) {
      Received received = receive(child, ends[0]);
      run.status = STATUS_PASSED;
      bool started = take_records(
          program, &run, (Row){received.numbers.items, received.numbers.count}, rows_count(inputs));
      if (rows_count(&run.outputs) == rows_count(inputs))
        run.status = STATUS_PASSED;
      else if (run.status == STATUS_PASSED)
        explain_silence(&run, &received, started);
      free(received.numbers.items);
    }
  }
  run.printed = captured_text(launch.output, MOST_PRINTED_KEPT);
  close(ends[0]);
  close(launch.input);
  close(launch.output);
  free(path);
  return run;
}

void run_destroy(Run *run) {
  rows_destroy(&run->outputs);
  free(run->shown.items);
  free(run->printed);
  *run = (Run){0};
}

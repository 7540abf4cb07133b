// pixelwalk start, and pixelwalk check
#include "base/interrupts.h"
#include "base/parallel.h"
#include "check/confine.h"
#include "cli/marking.h"
#include "lesson/progress.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static ExitStatus run_start(const Arguments *arguments, Problem *problem) {
  Exercise *exercise = exercise_find(arguments->operands[0], NOWHERE, problem);
  if (!exercise)
    return EXIT_BAD_INPUT;
  PwText usual = pw_text("%s.c", exercise->id);
  const char *path = flag_text(arguments, "-o") ? flag_text(arguments, "-o") : usual.text;
  bool ok = exercise_start(exercise, path, flag_text(arguments, "--solution") != NULL, problem);
  if (ok) {
    char *name = text_for_shell(arguments->operands[0]);
    char *file = text_for_shell(path);
    fprintf(stderr, "Wrote %s, with its headers beside it. To check it:\n  pixelwalk check %s %s\n",
            file, name, file);
    free(name);
    free(file);
  }
  exercise_destroy(exercise);
  return ok ? EXIT_OK : EXIT_BAD_INPUT;
}

const Command start_command = {
    .name = "start",
    .operands = "EXERCISE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Writes an exercise's starter file. It never overwrites.",
    .details = EXERCISE_HELP,
    .flags = (const Flag[]){{"-o", "FILE.c", "Where to write; EXERCISE.c unless given.", false},
                            {"--solution", NULL, "Writes the model answer instead.", false},
                            {0}},
    .run = run_start,
};

typedef struct {
  const AssignedExercise *task;
  const char *path;
  ReportFormat format;
  Reveal reveal;
  int chosen_case;
} Check;

// gdb starts at the top of the student's function, on the one call.
static bool debug_call(const Verdict *verdict, size_t index, Problem *problem) {
  Rows call = {0};
  rows_add(&call,
           rows_at(&verdict->exam->cases.items[index].inputs, verdict->cases[index].example));
  char *gdb = find_program("gdb");
  bool ok = (gdb || FAIL(problem, NOWHERE, "gdb is not installed. Install it, and try again.")) &&
            program_write_calls(&verdict->program, "call", REQUEST_CALL, &call, problem);
  PwText breakpoint = pw_text("break %s", verdict->exam->exercise->function);
  const char *const words[] = {gdb,         "-q",
                               "-ex",       "set environment PW_DEBUGGING=1",
                               "-ex",       breakpoint.text,
                               "-ex",       "run < call 3> /dev/null",
                               "./program", NULL};
  pid_t child = ok ? fork() : 0;
  if (ok && child == 0) {
    if (chdir(verdict->program.folder) == 0)
      execv(words[0], (char *const *)words);
    _exit(CANNOT_START);
  }
  signal(SIGINT, SIG_IGN); // Ctrl-C is for gdb
  ok = ok && ((child > 0 && waitpid(child, NULL, 0) == child) ||
              FAIL(problem, NOWHERE, "cannot start gdb: %s.", strerror(errno)));
  rows_destroy(&call);
  free(gdb);
  return ok;
}

static ExitStatus check_once(const Check *check, bool debug, Problem *problem) {
  Marked marked = {judge_file(check->task->exam, check->path), check->task->points, check->path};
  const Verdict *verdict = &marked.verdict;
  ExitStatus status = verdict->status == STATUS_PASSED ? EXIT_OK : EXIT_DIFFERENT;
  if (verdict->status == STATUS_MISSING)
    problem_write(problem, IN_FILE(check->path),
                  "there is no such file. 'pixelwalk start %s' writes a starter.",
                  check->task->exercise->id);
  else if (verdict->status == STATUS_ERROR)
    *problem = verdict->problem;
  if (verdict->status >= STATUS_MISSING)
    status = EXIT_BAD_INPUT;
  // A script's report is of someone else's work. Where nothing can be saved, the check still
  // stands.
  if (status == EXIT_OK && check->format == REPORT_TEXT)
    record_pass(check->task->exercise->id, &(Problem){""});
  if (debug && verdict->cases && status != EXIT_BAD_INPUT) {
    int index =
        check->chosen_case > 0 ? check->chosen_case - 1 : pw_max_int(verdict_example(verdict), 0);
    status = debug_call(verdict, (size_t)index, problem) ? status : EXIT_BAD_INPUT;
  } else if (status != EXIT_BAD_INPUT ||
             (verdict->status == STATUS_ERROR && check->format != REPORT_TEXT)) {
    report_write(stdout, &(Report){&marked, 1, check->reveal, false, check->chosen_case},
                 check->format);
  }
  verdict_destroy(&marked.verdict);
  return status;
}

// It polls, because notices of change do not cross into WSL or over NFS. An editor may remove the
// file while it saves.
static ExitStatus watch(const Check *check, Problem *problem) {
  FileWatch answer = file_watch_start(check->path);
  ExitStatus status = check_once(check, false, problem);
  if (status == EXIT_BAD_INPUT)
    return status;
  fputs("\nWatching for changes. Ctrl-C stops.\n", stderr);
  while (fflush(stdout) == 0 && !interrupted()) {
    nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
    if (file_exists(check->path) && file_was_saved(&answer, check->path)) {
      if (check->format == REPORT_TEXT)
        fputs(isatty(STDOUT_FILENO) ? "\033[H\033[2J" : "\n", stdout);
      status = check_once(check, false, problem);
      if (status == EXIT_BAD_INPUT)
        fprintf(stderr, "pixelwalk: %s\n", problem->text);
    }
  }
  return status;
}

// With an assignment, its entry for this exercise gives the points.
static bool choose_exercise(Assignment *assignment, const char *name, Problem *problem) {
  AssignedExercise chosen = {NULL, DEFAULT_POINTS, NULL};
  for (size_t i = 0; i < assignment->exercises.count; i++) {
    AssignedExercise item = assignment->exercises.items[i];
    if (strcmp(item.exercise->id, name) == 0)
      chosen = item;
    else
      exercise_destroy(item.exercise);
  }
  bool listed = assignment->exercises.count > 0;
  assignment->exercises.count = 0;
  if (listed && !chosen.exercise)
    return FAIL(problem, NOWHERE, "the assignment does not list '%s'. Choose one that it does.",
                name);
  chosen.exercise = listed ? chosen.exercise : exercise_find(name, NOWHERE, problem);
  LIST_ADD(assignment->exercises, chosen);
  return chosen.exercise != NULL;
}

static ExitStatus run_check(const Arguments *arguments, Problem *problem) {
  Assignment assignment;
  Check check = {.path = arguments->operands[1]};
  long long chosen_case = 0;
  ExitStatus status = EXIT_BAD_INPUT;
  if (flags_assignment(arguments, &assignment, problem) &&
      flag_report_format(arguments, &check.format, problem) &&
      choose_exercise(&assignment, arguments->operands[0], problem) &&
      assignment_prepare(&assignment, problem) &&
      flag_integer(arguments, "--case", 1,
                   (long long)assignment.exercises.items[0].exam->cases.count, &chosen_case,
                   problem)) {
    check.task = &assignment.exercises.items[0];
    check.reveal = assignment.reveal;
    check.chosen_case = (int)chosen_case;
    interrupts_catch();
    status = flag_text(arguments, "--watch")
                 ? watch(&check, problem)
                 : check_once(&check, flag_text(arguments, "--debug") != NULL, problem);
  }
  assignment_destroy(&assignment);
  return status;
}

const Command check_command = {
    .name = "check",
    .operands = "EXERCISE FILE.c",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Checks an answer, and shows where it goes wrong and why.",
    .details = EXERCISE_HELP,
    .flags = (const Flag[]){{"--watch", NULL, "Checks again whenever the file is saved.", false},
                            {"--case", "N", "Shows this case, not the smallest that fails.", false},
                            {"--debug", NULL, "Runs that case's call under gdb.", false},
                            SEED_FLAG,
                            REPORT_FORMAT_FLAG,
                            REVEAL_FLAG,
                            ASSIGNMENT_FLAG(false),
                            {0}},
    .run = run_check,
};

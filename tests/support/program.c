#include "support/program.h"

#include "base/files.h"
#include "base/text.h"
#include "support/check.h"

#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

static TextList captured;

static char *read_captured(const char *path) {
  Bytes bytes;
  Problem problem;
  assert_true(file_read(path, &bytes, &problem));
  LIST_ADD(captured, bytes.data);
  return bytes.data;
}

static pid_t start(char *const *arguments, const char *out, const char *err) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, 0, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, 1, out, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&files, 2, err, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  pid_t child = 0;
  int error = posix_spawn(&child, arguments[0], &files, NULL, arguments, environ);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0)
    fail_msg("cannot start %s: %s", arguments[0], strerror(error));
  return child;
}

// `first` and `rest` each end with NULL.
static Outcome run_words(const char *const *first, const char *const *rest) {
  enum { MOST_WORDS = 64 };
  const char *const *const parts[] = {first, rest};
  char *arguments[MOST_WORDS + 1] = {(char *)""};
  int count = 0;
  for (size_t part = 0; part < COUNT_OF(parts); part++)
    for (const char *const *word = parts[part]; *word; word++) {
      assert_true(count < MOST_WORDS);
      arguments[count++] = (char *)*word; // posix_spawn only reads them
    }
  ScratchPath out = scratch_path("stdout");
  ScratchPath err = scratch_path("stderr");
  pid_t child = start(arguments, out.text, err.text);
  int status = 0;
  assert_int_equal(waitpid(child, &status, 0), child);
  return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                   read_captured(out.text), read_captured(err.text)};
}

static const char *program_under_test(void) {
  setenv("PIXELWALK", "build/pixelwalk", false); // for scripts
  return environment_or("PIXELWALK", "build/pixelwalk");
}

Outcome program_run(const char *const *words) {
  return run_words(WORDS(program_under_test()), words);
}

Outcome shell_run(const char *script, const char *const *arguments) {
  program_under_test();
  return run_words(WORDS("/bin/sh", "-c", script, "sh"), arguments);
}

static void fail_with(const char *const *words, Outcome outcome) {
  print_error("pixelwalk");
  for (; *words; words++)
    print_error(" %s", *words);
  fail_msg("\nexit status %d\nstdout: %.300s\nstderr: %.600s", outcome.status, outcome.out,
           outcome.err);
}

const char *program_output(const char *const *words) {
  Outcome outcome = program_run(words);
  if (outcome.status != 0)
    fail_with(words, outcome);
  return outcome.out;
}

ScratchPath program_output_to(const char *name, const char *const *words) {
  return scratch_write(name, program_output(words));
}

static json_t *parse(const char *text, size_t length) {
  json_error_t error;
  json_t *value = json_loadb(text, length, JSON_REJECT_DUPLICATES, &error);
  if (!value)
    fail_msg("not JSON (%s): %.300s", error.text, text);
  return value;
}

json_t *program_json(const char *const *words) {
  const char *text = program_output(words);
  return parse(text, strlen(text));
}

json_t *program_json_lines(const char *const *words) {
  json_t *lines = json_array();
  for (const char *text = program_output(words); *text;) {
    size_t length = strcspn(text, "\n");
    json_array_append_new(lines, parse(text, length));
    text += length + (text[length] == '\n');
  }
  return lines;
}

const char *program_refusal(const char *const *words) {
  Outcome outcome = program_run(words);
  const char *line_end = strchr(outcome.err, '\n');
  if (outcome.status != 2 || *outcome.out || !line_end || line_end[1])
    fail_with(words, outcome);
  return outcome.err;
}

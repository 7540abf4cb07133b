#include "window/desktop.h"

#include "base/files.h"
#include "support/check.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Only a bound on a test that has already failed; nothing here measures time.
enum { MOST_WORDS = 64, ATTEMPTS = 3000 };

static pid_t server, program;
static PwText window_id;

static void rest(void) {
  nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
}

// `head` and then `tail` make the command. With `output`, its first line is read into that.
static pid_t spawn(const char *const *head, const char *const *tail, PwText *output) {
  const char *words[MOST_WORDS] = {NULL};
  int count = 0;
  for (; *head; head++)
    words[count++] = *head;
  for (; tail && *tail && count + 1 < MOST_WORDS; tail++)
    words[count++] = *tail;
  ScratchPath folder = scratch_path("");
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  pid_t child = fork();
  assert_true(child >= 0);
  if (child == 0) {
    if (words[0] && chdir(folder.text) == 0 && (!output || dup2(ends[1], STDOUT_FILENO) >= 0))
      execvp(words[0], (char *const *)words);
    _exit(127);
  }
  close(ends[1]);
  FILE *stream = fdopen(ends[0], "r");
  if (output) {
    *output = (PwText){""};
    if (fgets(output->text, sizeof output->text, stream))
      output->text[strcspn(output->text, "\n")] = '\0';
  }
  fclose(stream);
  return child;
}

static PwText xdotool(const char *const *head, const char *const *tail) {
  PwText output;
  waitpid(spawn(head, tail, &output), NULL, 0);
  return output;
}

static void end_process(pid_t *process) {
  if (*process > 0) {
    kill(*process, SIGTERM);
    waitpid(*process, NULL, 0);
  }
  *process = 0;
}

int desktop_start(void **state) {
  (void)state;
  PwText display;
  server = spawn(WORDS("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0",
                       "1400x900x24"),
                 NULL, &display);
  return !display.text[0] || setenv("DISPLAY", pw_text(":%s", display.text).text, 1) != 0 ||
         setenv("SDL_VIDEODRIVER", "x11", 1) != 0 ||
         setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1) != 0; // or SDL would start a bus
}

int desktop_stop(void **state) {
  (void)state;
  end_process(&server);
  return 0;
}

int desktop_close(void **state) {
  (void)state;
  end_process(&program);
  return 0;
}

void desktop_launch(const char *const *words) {
  program = spawn(WORDS(getenv("PIXELWALK"), "--window", "1280x720"), words, NULL);
  window_id.text[0] = '\0';
  for (int attempt = 0; attempt < ATTEMPTS && !window_id.text[0]; attempt++) {
    rest();
    window_id = xdotool(
        WORDS("xdotool", "search", "--onlyvisible", "--name", "(:[0-9].*|course) - pixelwalk$"),
        NULL);
    assert_int_equal(waitpid(program, NULL, WNOHANG), 0);
  }
  assert_string_not_equal(window_id.text, "");
  xdotool(WORDS("xdotool", "windowfocus", "--sync", window_id.text), NULL);
}

int desktop_exit_status(void) {
  int status = -1;
  for (int attempt = 0; attempt < ATTEMPTS && waitpid(program, &status, WNOHANG) == 0; attempt++)
    rest();
  assert_true(WIFEXITED(status));
  program = 0;
  return WEXITSTATUS(status);
}

void desktop_keys(const char *const *keys) {
  xdotool(WORDS("xdotool", "key"), keys);
}

void desktop_type(const char *text) {
  xdotool(WORDS("xdotool", "type", text), NULL);
}

static void move_to(PwVec2 at, const char *const *then) {
  PwText x = pw_text("%.0f", at.x);
  PwText y = pw_text("%.0f", at.y);
  xdotool(WORDS("xdotool", "mousemove", "--window", window_id.text, x.text, y.text), then);
}

void desktop_click(PwVec2 at) {
  move_to(at, WORDS("click", "1"));
}

void desktop_drag(PwVec2 from, PwVec2 to) {
  move_to(from, WORDS("mousedown", "1"));
  move_to(pw_mix2(from, to, 0.5), NULL);
  move_to(to, WORDS("mouseup", "1"));
}

void desktop_expect_title(const char *title) {
  PwText seen = {""};
  for (int attempt = 0; attempt < ATTEMPTS && strcmp(seen.text, title) != 0; attempt++) {
    rest();
    seen = xdotool(WORDS("xdotool", "getwindowname", window_id.text), NULL);
    assert_int_equal(waitpid(program, NULL, WNOHANG), 0);
  }
  assert_string_equal(seen.text, title);
}

void desktop_expect_file(const char *name) {
  for (int attempt = 0; attempt < ATTEMPTS && !file_exists(scratch_path(name).text); attempt++)
    rest();
  assert_true(file_exists(scratch_path(name).text));
}

#include "check/confine.h"

#include "base/text.h"
#include "check/kernel.h"
#include "check/runtime/protocol.h"

#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { NOBODY = 65534 };

char *find_program(const char *name) {
  if (strchr(name, '/'))
    return access(name, X_OK) == 0 ? realpath(name, NULL) : NULL;
  for (const char *path = environment_or("PATH", "/usr/bin:/bin"); *path;) {
    size_t length = strcspn(path, ":");
    char *candidate = text_format("%.*s/%s", (int)length, path, name);
    if (path[0] == '/' && access(candidate, X_OK) == 0)
      return candidate;
    free(candidate);
    path += length + (path[length] == ':');
  }
  return NULL;
}

// In a container that maps no other user, root has to stay root.
static bool can_drop_root(void) {
  char map[64] = "";
  FILE *file = geteuid() == 0 ? fopen("/proc/self/uid_map", "r") : NULL;
  bool alone =
      file && fgets(map, sizeof map, file) && strstr(map, " 1\n") && !fgets(map, sizeof map, file);
  if (file)
    fclose(file);
  return geteuid() == 0 && !alone;
}

void confine_share_folder(const char *folder) {
  if (can_drop_root() && chown(folder, NOBODY, NOBODY) != 0)
    return; // the compiler will say that it cannot write there
}

PwText confinement_text(void) {
  return pw_text("limits on time, memory and output%s%s%s",
                 kernel_filters_calls() ? ", seccomp" : "",
                 kernel_limits_files() ? ", Landlock" : "", can_drop_root() ? ", user nobody" : "");
}

static void limit(int resource, rlim_t most) {
  setrlimit(resource, &(struct rlimit){most, most});
}

static void set_limits(Confinement confinement) {
  bool tool = confinement == CONFINE_TOOL;
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_CPU, tool ? 20 : 4);
  limit(RLIMIT_AS, (rlim_t)(tool ? 600 : 256) << 20);
  limit(RLIMIT_FSIZE, tool ? (rlim_t)64 << 20 : MOST_PRINTED);
  limit(RLIMIT_STACK, (rlim_t)8 << 20);
  signal(SIGXFSZ, SIG_IGN); // printing too much must not change the verdict
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
}

static bool set_descriptors(const Launch *launch) {
  // Moved out of the way first, in case one already has another's number.
  const int sources[] = {launch->input, launch->output, launch->output,
                         launch->records >= 0 ? launch->records : launch->input};
  int copies[RECORD_DESCRIPTOR + 1];
  for (int i = 0; i <= RECORD_DESCRIPTOR; i++)
    copies[i] = fcntl(sources[i], F_DUPFD, RECORD_DESCRIPTOR + 1);
  for (int i = 0; i <= RECORD_DESCRIPTOR; i++)
    if (dup2(copies[i], i) != i)
      return false;
  kernel_close_from(RECORD_DESCRIPTOR + 1);
  return true;
}

pid_t confine_launch(const Launch *launch) {
  // The child of a threaded process may not allocate, so everything is made ready here.
  char *path = text_format("PATH=%s", environment_or("PATH", "/usr/bin:/bin"));
  const char *const tool_environment[] = {path,       "TMPDIR=.",         "HOME=.",
                                          "LC_ALL=C", "CCACHE_DISABLE=1", NULL};
  const char *const *environment =
      launch->confinement == CONFINE_TOOL ? tool_environment : (const char *const[]){NULL};
  bool drop_root = can_drop_root();
  bool filter = launch->confinement == CONFINE_PROGRAM && kernel_filters_calls();
  int rules = kernel_file_rules(launch->folder, launch->words[0]);
  pid_t child = fork();
  if (child == 0) {
    if (setsid() < 0 || chdir(launch->folder) != 0 || !kernel_apply_file_rules(rules) ||
        !set_descriptors(launch) ||
        (drop_root && (setgroups(0, NULL) != 0 || setgid(NOBODY) != 0 || setuid(NOBODY) != 0)))
      _exit(CANNOT_START);
    set_limits(launch->confinement);
    if (!filter || kernel_filter_calls())
      execve(launch->words[0], (char *const *)launch->words, (char *const *)environment);
    _exit(CANNOT_START);
  }
  if (rules >= 0)
    close(rules);
  free(path);
  return child;
}

#include "check/kernel.h"

#include "base/files.h"
#include "base/text.h"

#include <unistd.h>

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__)) &&                         \
    __has_include(<linux/landlock.h>)

#include <errno.h>
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/landlock.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

bool kernel_limits_files(void) {
  return syscall(SYS_landlock_create_ruleset, NULL, 0, LANDLOCK_CREATE_RULESET_VERSION) > 0;
}

static void allow(int rules, const char *path, uint64_t access) {
  struct landlock_path_beneath_attr rule = {access, open(path, O_PATH | O_CLOEXEC)};
  if (rule.parent_fd < 0)
    return;
  syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0);
  close(rule.parent_fd);
}

// Not the whole of each prefix, because the exercises themselves may be under share/ or src/.
static void allow_toolchain(int rules, const char *prefix) {
  static const char *const folders[] = {"bin", "lib", "lib64", "libexec", "include"};
  for (size_t i = 0; i < COUNT_OF(folders); i++) {
    char *path = text_format("%s/%s", prefix, folders[i]);
    allow(rules, path,
          LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR);
    free(path);
  }
}

int kernel_file_rules(const char *folder, const char *program) {
  const uint64_t everything = (LANDLOCK_ACCESS_FS_MAKE_SYM << 1) - 1;
  struct landlock_ruleset_attr handled = {.handled_access_fs = everything};
  int rules = (int)syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0);
  if (rules < 0)
    return -1;
  allow_toolchain(rules, "");
  allow_toolchain(rules, "/usr");
  allow_toolchain(rules, "/usr/local");
  char *real = program[0] == '/' ? realpath(program, NULL) : NULL;
  if (real) {
    char *prefix = path_beside(real, "..");
    allow_toolchain(rules, prefix);
    allow(rules, real, LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE);
    free(prefix);
    free(real);
  }
  allow(rules, "/etc/ld.so.cache", LANDLOCK_ACCESS_FS_READ_FILE);
  allow(rules, "/dev/null", LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_WRITE_FILE);
  allow(rules, folder, everything);
  return rules;
}

bool kernel_apply_file_rules(int rules) {
  return rules < 0 || (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
                       syscall(SYS_landlock_restrict_self, rules, 0) == 0);
}

// With no filter to look at, a kernel that has them complains of the address.
bool kernel_filters_calls(void) {
  return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, NULL, 0, 0) < 0 && errno == EFAULT;
}

#ifdef __x86_64__
#define ARCHITECTURE AUDIT_ARCH_X86_64
#define THREAD_SETUP SYS_arch_prctl
#else
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#define THREAD_SETUP SYS_set_tid_address
#endif

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define SKIP_UNLESS(value, count) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, count)
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EPERM)
#define PERMIT(call) SKIP_UNLESS(call, 1), ALLOW

// execve has to stay, to start the program; whatever it starts is under this filter too.
bool kernel_filter_calls(void) {
  struct sock_filter steps[] = {
      LOAD(arch),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0),
      REFUSE,
      LOAD(nr),
      PERMIT(SYS_read),
      PERMIT(SYS_write),
      PERMIT(SYS_writev),
      PERMIT(SYS_lseek),
      PERMIT(SYS_close),
      PERMIT(SYS_brk),
      PERMIT(SYS_mmap),
      PERMIT(SYS_munmap),
      PERMIT(SYS_mremap),
      PERMIT(SYS_mprotect),
      PERMIT(SYS_rt_sigaction),
      PERMIT(SYS_rt_sigprocmask),
      PERMIT(SYS_rt_sigreturn),
      PERMIT(SYS_sigaltstack),
      PERMIT(SYS_setitimer),
      PERMIT(SYS_clock_gettime),
      PERMIT(SYS_getpid),
      PERMIT(SYS_gettid),
      PERMIT(SYS_uname),
      PERMIT(SYS_getrandom),
      PERMIT(SYS_futex),
      PERMIT(SYS_set_tid_address),
      PERMIT(SYS_set_robust_list),
      PERMIT(THREAD_SETUP),
      PERMIT(SYS_execve),
      PERMIT(SYS_exit),
      PERMIT(SYS_exit_group),
      // abort() signals the process itself.
      SKIP_UNLESS(SYS_tgkill, 3),
      LOAD(args[0]),
      PERMIT((uint32_t)getpid()),
      REFUSE,
  };
  struct sock_fprog filter = {COUNT_OF(steps), steps};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter, 0, 0) == 0;
}

static bool close_at_once(int descriptor) {
  return syscall(SYS_close_range, descriptor, ~0U, 0) == 0;
}

#else

bool kernel_limits_files(void) {
  return false;
}

int kernel_file_rules(const char *folder, const char *program) {
  (void)folder;
  (void)program;
  return -1;
}

bool kernel_apply_file_rules(int rules) {
  return rules < 0;
}

bool kernel_filters_calls(void) {
  return false;
}

bool kernel_filter_calls(void) {
  return false;
}

static bool close_at_once(int descriptor) {
  (void)descriptor;
  return false;
}

#endif

void kernel_close_from(int descriptor) {
  if (!close_at_once(descriptor))
    for (; descriptor < 4096; descriptor++)
      close(descriptor);
}

// Linux's means of confinement. On other systems, and on kernels without them, they do nothing.
// Those marked "in the child" are safe between fork and exec.
#ifndef APP_CHECK_KERNEL_H
#define APP_CHECK_KERNEL_H

#include <stdbool.h>
#include <stdio.h>

bool kernel_limits_files(void);
// Landlock rules that allow the toolchain, `program`'s own, and one folder; or -1.
int kernel_file_rules(const char *folder, const char *program);
// In the child.
bool kernel_apply_file_rules(int rules);

bool kernel_filters_calls(void);
// In the child: a seccomp filter under which every call fails but those that computing needs.
bool kernel_filter_calls(void);

// In the child.
void kernel_close_from(int descriptor);

#endif

#include "support/check.h"

#include <string.h>

void check_near(double actual, double expected, double tolerance, const char *what,
                const char *file, int line) {
  if (fabs(actual - expected) <= tolerance)
    return;
  print_error("%s is %.9g, not %.9g within %g\n", what, actual, expected, tolerance);
  _fail(file, line);
}

void check_vec3_near(PwVec3 actual, PwVec3 expected, double tolerance, const char *what,
                     const char *file, int line) {
  for (int axis = 0; axis < 3; axis++)
    check_near(pw_component(actual, axis), pw_component(expected, axis), tolerance, what, file,
               line);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
  if (text && strstr(text, part))
    return;
  print_error("'%s' is not in: %.900s\n", part, text ? text : "(nothing)");
  _fail(file, line);
}

// cmocka, and the assertions that graphics needs.
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include "common/vector.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

// cmocka.h needs the four above first.
#include <cmocka.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

// Unlike cmocka's own, it fails on NaN.
void check_near(double actual, double expected, double tolerance, const char *what,
                const char *file, int line);
void check_vec3_near(PwVec3 actual, PwVec3 expected, double tolerance, const char *what,
                     const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

#define assert_near(actual, expected, tolerance)                                                   \
  check_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
#define assert_vec3_near(actual, x, y, z, tolerance)                                               \
  check_vec3_near(actual, (PwVec3){x, y, z}, tolerance, #actual, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

#endif

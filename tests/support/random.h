// Seeded random numbers, the same on every machine.
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include "common/vector.h"

#include <stdint.h>

// Any value is a seed.
typedef struct {
  uint64_t state;
} Random;

// From 0 to count - 1.
int random_below(Random *random, int count);
float random_between(Random *random, float low, float high);
PwVec3 random_vec3(Random *random, float low, float high);

#endif

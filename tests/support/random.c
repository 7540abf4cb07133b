#include "support/random.h"

// SplitMix64.
static uint32_t next_bits(Random *random) {
  uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
  return (uint32_t)((bits ^ (bits >> 31)) >> 32);
}

int random_below(Random *random, int count) {
  return (int)(next_bits(random) % (uint32_t)count);
}

float random_between(Random *random, float low, float high) {
  return pw_mix(low, high, next_bits(random) / 4294967296.0);
}

PwVec3 random_vec3(Random *random, float low, float high) {
  PwVec3 v;
  v.x = random_between(random, low, high);
  v.y = random_between(random, low, high);
  v.z = random_between(random, low, high);
  return v;
}

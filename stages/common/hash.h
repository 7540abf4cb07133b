// Random numbers that are a function of what they are for, such as a pixel and
// a sample. Any piece of work can then be run again, on any thread.
#ifndef PW_COMMON_HASH_H
#define PW_COMMON_HASH_H

#include <stdint.h>

// Stirs one more number into a hash. Each bit of either changes about half of
// the result's. The constants are those of SplitMix64.
static inline uint64_t pw_hash(uint64_t hash, uint64_t number) {
  uint64_t bits = hash + (number + 1) * 0x9E3779B97F4A7C15U;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31);
}

// From 0 up to, but never, 1.
static inline float pw_hash_fraction(uint64_t hash) {
  return (float)(hash >> 40) / (1 << 24);
}

#endif

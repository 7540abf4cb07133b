// Four floats in one register, on any processor.
#ifndef APP_PIPELINE_FAST_QUAD_H
#define APP_PIPELINE_FAST_QUAD_H

#include "common/vector.h"

#include <stdint.h>

#ifdef __SSE2__
#include <immintrin.h>
#endif

typedef float Quad __attribute__((vector_size(16)));
typedef int32_t QuadInts __attribute__((vector_size(16)));

static inline Quad quad_of(PwVec3 v, float w) {
  return (Quad){v.x, v.y, v.z, w};
}

static inline PwVec3 quad_xyz(Quad q) {
  return (PwVec3){q[0], q[1], q[2]};
}

// Like pw_min and pw_max, these give b when either is NaN.
static inline Quad quad_min(Quad a, Quad b) {
#ifdef __SSE2__
  return __builtin_ia32_minps(a, b);
#else
  return (Quad)(((a < b) & (QuadInts)a) | (~(a < b) & (QuadInts)b));
#endif
}

static inline Quad quad_max(Quad a, Quad b) {
#ifdef __SSE2__
  return __builtin_ia32_maxps(a, b);
#else
  return (Quad)(((a > b) & (QuadInts)a) | (~(a > b) & (QuadInts)b));
#endif
}

#endif

// Vectors with one lane for each of several pixels: eight with AVX2, and otherwise four. Every lane
// does the same arithmetic at either width, so the pictures are the same.
#ifndef APP_PIPELINE_FAST_LANES_LANES_H
#define APP_PIPELINE_FAST_LANES_LANES_H

#include "pipeline/fast/quad.h"

#include <string.h>

// TWIN gives each compilation's public functions names of their own.
#ifdef WITH_AVX2
#define LANES 8
#define TWIN(name) name##_avx2
#define LANE_NUMBERS                                                                               \
  { 0, 1, 2, 3, 4, 5, 6, 7 }
#else
#define LANES 4
#define TWIN(name) name##_portable
#define LANE_NUMBERS                                                                               \
  { 0, 1, 2, 3 }
#endif

#define INLINE static inline __attribute__((always_inline))

typedef float Floats __attribute__((vector_size(4 * LANES)));
typedef int32_t Ints __attribute__((vector_size(4 * LANES)));
typedef Ints Mask; // all ones in a lane, or all zeros
typedef double HalfDoubles __attribute__((vector_size(4 * LANES)));

typedef struct {
  HalfDoubles low, high;
} Doubles;

typedef struct {
  Floats x, y, z;
} Vec3s;

typedef struct {
  Vec3s xyz;
  Floats w;
} Vec4s;

#ifdef WITH_AVX2
#include "pipeline/fast/lanes/width8.h"
#else
#include "pipeline/fast/lanes/width4.h"
#endif

// Runs the statement after it for each lane of the mask, in order.
#define FOR_LANES(lane, mask)                                                                      \
  for (unsigned left_ = mask_bits(mask), (lane) = 0;                                               \
       left_ && ((lane) = (unsigned)__builtin_ctz(left_), true); left_ &= left_ - 1)

INLINE bool any(Mask mask) {
  return mask_bits(mask) != 0;
}

INLINE int count_lanes(Mask mask) {
  return __builtin_popcount(mask_bits(mask));
}

INLINE int first_lane(Mask mask) {
  return __builtin_ctz(mask_bits(mask));
}

INLINE Floats all_of(float value) {
  return value - (Floats){0};
}

INLINE Ints choose_ints(Mask mask, Ints yes, Ints no) {
  return (Ints)choose(mask, (Floats)yes, (Floats)no);
}

INLINE Floats only(Mask mask, Floats value) {
  return (Floats)(mask & (Ints)value);
}

INLINE Floats to_floats(Ints ints) {
  return __builtin_convertvector(ints, Floats);
}

INLINE Ints to_ints(Floats floats) {
  return __builtin_convertvector(floats, Ints);
}

INLINE Floats absolute(Floats value) {
  return (Floats)((Ints)value & INT32_MAX);
}

INLINE Floats clamp(Floats value, Floats low, Floats high) {
  return least(most(value, low), high);
}

// For numbers within the range of an int.
INLINE Floats round_down(Floats value) {
  Floats whole = to_floats(to_ints(value));
  return whole + to_floats(whole > value);
}

// Both are good to about 2e-7. The logarithm is of a positive number, and exact near 1.
INLINE Floats log_2(Floats value) {
  Ints exponent = ((Ints)value - 0x3F3504F3) >> 23; // leaves a factor between √½ and √2
  Floats factor = (Floats)((Ints)value - exponent * (1 << 23));
  Floats s = (factor - 1) / (factor + 1);
  Floats q = s * s;
  return to_floats(exponent) +
         s * (2.88539008F + q * (0.96179669F + q * (0.57707802F + q * 0.41219858F)));
}

// For powers up to 0.
INLINE Floats power_of_2(Floats power) {
  power = most(power, all_of(-60)); // far from the subnormals, which are slow
  Ints whole = to_ints(power - 0.5F);
  Floats x = (power - to_floats(whole)) * 0.69314718F;
  Floats series =
      1 + x * (1 + x * (1 / 2.0F +
                        x * (1 / 6.0F + x * (1 / 24.0F + x * (1 / 120.0F + x * (1 / 720.0F))))));
  return series * (Floats)((whole + 127) << 23);
}

INLINE Floats load(const float *from) {
  Floats value;
  memcpy(&value, from, sizeof value);
  return value;
}

INLINE Ints load_ints(const int32_t *from) {
  Ints value;
  memcpy(&value, from, sizeof value);
  return value;
}

// The first `count` lanes. A constant size makes the usual case one instruction.
INLINE void store(float *to, Floats value, int count) {
  if (count == LANES)
    memcpy(to, &value, sizeof value);
  else
    memcpy(to, &value, (size_t)count * sizeof *to);
}

INLINE void store_ints(int32_t *to, Ints value, int count) {
  if (count == LANES)
    memcpy(to, &value, sizeof value);
  else
    memcpy(to, &value, (size_t)count * sizeof *to);
}

// --- Doubles ---

INLINE Doubles times(Doubles a, Doubles b) {
  return (Doubles){a.low * b.low, a.high * b.high};
}

INLINE Doubles plus(Doubles a, Doubles b) {
  return (Doubles){a.low + b.low, a.high + b.high};
}

// a b - c d, whose sign is exact for floats.
INLINE Doubles cross_term(Doubles a, Doubles b, Doubles c, Doubles d) {
  return (Doubles){a.low * b.low - c.low * d.low, a.high * b.high - c.high * d.high};
}

// --- vector.h, with the same operations in the same order ---

INLINE Vec3s all_of3(PwVec3 v) {
  return (Vec3s){all_of(v.x), all_of(v.y), all_of(v.z)};
}

INLINE PwVec3 lane_of(Vec3s v, unsigned lane) {
  return (PwVec3){v.x[lane], v.y[lane], v.z[lane]};
}

INLINE Vec3s choose3(Mask mask, Vec3s yes, Vec3s no) {
  return (Vec3s){choose(mask, yes.x, no.x), choose(mask, yes.y, no.y), choose(mask, yes.z, no.z)};
}

INLINE Vec3s add(Vec3s a, Vec3s b) {
  return (Vec3s){a.x + b.x, a.y + b.y, a.z + b.z};
}

INLINE Vec3s sub(Vec3s a, Vec3s b) {
  return (Vec3s){a.x - b.x, a.y - b.y, a.z - b.z};
}

INLINE Vec3s mul(Vec3s a, Vec3s b) {
  return (Vec3s){a.x * b.x, a.y * b.y, a.z * b.z};
}

INLINE Vec3s scale(Vec3s v, Floats factor) {
  return (Vec3s){v.x * factor, v.y * factor, v.z * factor};
}

INLINE Vec3s negate_where(Mask mask, Vec3s v) {
  Ints sign = mask & INT32_MIN;
  return (Vec3s){(Floats)((Ints)v.x ^ sign), (Floats)((Ints)v.y ^ sign),
                 (Floats)((Ints)v.z ^ sign)};
}

INLINE Vec3s negate(Vec3s v) {
  return (Vec3s){-v.x, -v.y, -v.z};
}

INLINE Floats dot(Vec3s a, Vec3s b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

INLINE Vec3s blend(const Vec3s corners[3], Vec3s weights) {
  return add(add(scale(corners[0], weights.x), scale(corners[1], weights.y)),
             scale(corners[2], weights.z));
}

INLINE Vec3s cross(Vec3s a, Vec3s b) {
  return (Vec3s){narrow(cross_term(widen(a.y), widen(b.z), widen(a.z), widen(b.y))),
                 narrow(cross_term(widen(a.z), widen(b.x), widen(a.x), widen(b.z))),
                 narrow(cross_term(widen(a.x), widen(b.y), widen(a.y), widen(b.x)))};
}

INLINE Floats length_of(Vec3s v) {
  Doubles sum = plus(plus(times(widen(v.x), widen(v.x)), times(widen(v.y), widen(v.y))),
                     times(widen(v.z), widen(v.z)));
  return narrow((Doubles){double_root(sum.low), double_root(sum.high)});
}

INLINE Vec3s divide(Vec3s v, Floats by) {
  return (Vec3s){v.x / by, v.y / by, v.z / by};
}

// In floats alone. Lanes too long or too short for that are added to `unusual`.
INLINE Vec3s roughly_unit(Vec3s v, Mask *unusual) {
  Floats squared = dot(v, v);
  *unusual |= ~((squared > 1e-30F) & (squared < 1e30F));
  return scale(v, 1 / root(squared));
}

// Lanes first .. first + count.
INLINE void store3(PwVec3 *to, Vec3s v, int first, int count) {
  Quad quads[LANES];
  to_quads(v, quads);
  // Each store but the last spills into the next one's place.
  for (int i = 0; i + 1 < count; i++)
    memcpy((float *)to + 3 * i, &quads[first + i], sizeof(Quad));
  to[count - 1] = quad_xyz(quads[first + count - 1]);
}

#endif

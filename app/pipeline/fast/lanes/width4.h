// The same as width8.h, for any processor. The compiler finds SSE2 or NEON instructions for it.
#ifndef APP_PIPELINE_FAST_LANES_WIDTH4_H
#define APP_PIPELINE_FAST_LANES_WIDTH4_H

INLINE unsigned mask_bits(Mask mask) {
#ifdef __SSE2__
  return (unsigned)_mm_movemask_ps((Floats)mask);
#else
  Ints bits = mask & (Ints){1, 2, 4, 8};
  return (unsigned)(bits[0] + bits[1] + bits[2] + bits[3]);
#endif
}

INLINE Floats choose(Mask mask, Floats yes, Floats no) {
  return (Floats)((mask & (Ints)yes) | (~mask & (Ints)no));
}

INLINE Floats least(Floats a, Floats b) {
  return quad_min(a, b);
}

INLINE Floats most(Floats a, Floats b) {
  return quad_max(a, b);
}

INLINE Floats root(Floats v) {
  return (Floats){sqrtf(v[0]), sqrtf(v[1]), sqrtf(v[2]), sqrtf(v[3])};
}

INLINE HalfDoubles double_root(HalfDoubles v) {
  return (HalfDoubles){sqrt(v[0]), sqrt(v[1])};
}

typedef double FourDoubles __attribute__((vector_size(32)));

INLINE Doubles widen(Floats v) {
  FourDoubles wide = __builtin_convertvector(v, FourDoubles);
  return (Doubles){{wide[0], wide[1]}, {wide[2], wide[3]}};
}

INLINE Floats narrow(Doubles v) {
  return __builtin_convertvector(((FourDoubles){v.low[0], v.low[1], v.high[0], v.high[1]}), Floats);
}

INLINE Vec4s from_quads(const Quad q[LANES]) {
  return (Vec4s){{{q[0][0], q[1][0], q[2][0], q[3][0]},
                  {q[0][1], q[1][1], q[2][1], q[3][1]},
                  {q[0][2], q[1][2], q[2][2], q[3][2]}},
                 {q[0][3], q[1][3], q[2][3], q[3][3]}};
}

INLINE void to_quads(Vec3s v, Quad q[LANES]) {
  for (int i = 0; i < LANES; i++)
    q[i] = (Quad){v.x[i], v.y[i], v.z[i], 0};
}

#endif

// What lanes.h cannot say in plain C, for AVX2.
#ifndef APP_PIPELINE_FAST_LANES_WIDTH8_H
#define APP_PIPELINE_FAST_LANES_WIDTH8_H

INLINE unsigned mask_bits(Mask mask) {
  return (unsigned)_mm256_movemask_ps((Floats)mask);
}

INLINE Floats choose(Mask mask, Floats yes, Floats no) {
  return _mm256_blendv_ps(no, yes, (Floats)mask);
}

// These give b when either is NaN.
INLINE Floats least(Floats a, Floats b) {
  return __builtin_ia32_minps256(a, b);
}

INLINE Floats most(Floats a, Floats b) {
  return __builtin_ia32_maxps256(a, b);
}

INLINE Floats root(Floats value) {
  return _mm256_sqrt_ps(value);
}

INLINE HalfDoubles double_root(HalfDoubles value) {
  return _mm256_sqrt_pd(value);
}

INLINE Doubles widen(Floats value) {
  return (Doubles){_mm256_cvtps_pd(_mm256_castps256_ps128(value)),
                   _mm256_cvtps_pd(_mm256_extractf128_ps(value, 1))};
}

INLINE Floats narrow(Doubles value) {
  return _mm256_set_m128(_mm256_cvtpd_ps(value.high), _mm256_cvtpd_ps(value.low));
}

// Turns each half's four-by-four square of floats over.
INLINE Vec4s transpose(Floats a, Floats b, Floats c, Floats d) {
  Floats xy_ab = _mm256_unpacklo_ps(a, b);
  Floats xy_cd = _mm256_unpacklo_ps(c, d);
  Floats zw_ab = _mm256_unpackhi_ps(a, b);
  Floats zw_cd = _mm256_unpackhi_ps(c, d);
  return (Vec4s){{_mm256_shuffle_ps(xy_ab, xy_cd, 0x44), _mm256_shuffle_ps(xy_ab, xy_cd, 0xEE),
                  _mm256_shuffle_ps(zw_ab, zw_cd, 0x44)},
                 _mm256_shuffle_ps(zw_ab, zw_cd, 0xEE)};
}

// From a quad for each lane to a vector for each component, and back.
INLINE Vec4s from_quads(const Quad q[LANES]) {
  return transpose(_mm256_set_m128(q[4], q[0]), _mm256_set_m128(q[5], q[1]),
                   _mm256_set_m128(q[6], q[2]), _mm256_set_m128(q[7], q[3]));
}

INLINE void to_quads(Vec3s v, Quad q[LANES]) {
  Vec4s turned = transpose(v.x, v.y, v.z, v.z);
  const Floats pairs[4] = {turned.xyz.x, turned.xyz.y, turned.xyz.z, turned.w};
  for (int i = 0; i < 4; i++) {
    q[i] = _mm256_castps256_ps128(pairs[i]);
    q[i + 4] = _mm256_extractf128_ps(pairs[i], 1);
  }
}

#endif

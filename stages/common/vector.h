// Vectors. Functions without a digit in their name work on PwVec3, which
// serves for points, directions and linear RGB colours alike.
#ifndef PW_COMMON_VECTOR_H
#define PW_COMMON_VECTOR_H

#include <math.h>
#include <stdbool.h>

#define PW_PI 3.14159265358979323846

typedef struct {
  float x, y;
} PwVec2;

typedef struct {
  float x, y, z;
} PwVec3;

typedef struct {
  float x, y, z, w;
} PwVec4;

static inline double pw_radians(double degrees) {
  return degrees * (PW_PI / 180);
}

// These two return b when either is NaN. Unlike fminf, they are one
// instruction.
static inline float pw_min(float a, float b) {
  return a < b ? a : b;
}

static inline float pw_max(float a, float b) {
  return a > b ? a : b;
}

// NaN becomes `low`.
static inline float pw_clamp(float value, float low, float high) {
  return pw_min(pw_max(value, low), high);
}

// Worked in double and in this form, so that t = 0 and t = 1 give the ends
// exactly and a larger a or b never gives a smaller result.
static inline float pw_mix(float a, float b, double t) {
  return (float)((1 - t) * a + t * b);
}

static inline PwVec3 pw_grey(float value) {
  return (PwVec3){value, value, value};
}

static inline PwVec3 pw_add(PwVec3 a, PwVec3 b) {
  return (PwVec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline PwVec3 pw_sub(PwVec3 a, PwVec3 b) {
  return (PwVec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline PwVec3 pw_scale(PwVec3 v, float factor) {
  return (PwVec3){v.x * factor, v.y * factor, v.z * factor};
}

static inline PwVec3 pw_negate(PwVec3 v) {
  return (PwVec3){-v.x, -v.y, -v.z};
}

// Component by component, as one colour filters another.
static inline PwVec3 pw_mul(PwVec3 a, PwVec3 b) {
  return (PwVec3){a.x * b.x, a.y * b.y, a.z * b.z};
}

// start + distance * direction
static inline PwVec3 pw_along(PwVec3 start, PwVec3 direction, float distance) {
  return pw_add(start, pw_scale(direction, distance));
}

static inline float pw_dot(PwVec3 a, PwVec3 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

// In double, where the products are exact, so that the result is at right
// angles even to two vectors that are almost parallel.
static inline PwVec3 pw_cross(PwVec3 a, PwVec3 b) {
  return (PwVec3){(float)((double)a.y * b.z - (double)a.z * b.y),
                  (float)((double)a.z * b.x - (double)a.x * b.z),
                  (float)((double)a.x * b.y - (double)a.y * b.x)};
}

// In double, so that neither huge nor tiny vectors overflow when squared.
static inline float pw_length(PwVec3 v) {
  return (float)sqrt((double)v.x * v.x + (double)v.y * v.y + (double)v.z * v.z);
}

// The zero vector has no direction and stays zero.
static inline PwVec3 pw_normalize(PwVec3 v) {
  float length = pw_length(v);
  return length > 0 ? (PwVec3){v.x / length, v.y / length, v.z / length} : v;
}

static inline bool pw_is_zero(PwVec3 v) {
  return v.x == 0 && v.y == 0 && v.z == 0;
}

static inline bool pw_is_finite(PwVec3 v) {
  return isfinite(v.x) && isfinite(v.y) && isfinite(v.z);
}

// Axis 0 is x, 1 is y and 2 is z.
static inline float pw_component(PwVec3 v, int axis) {
  const float components[3] = {v.x, v.y, v.z};
  return components[axis];
}

static inline int pw_longest_axis(PwVec3 v) {
  float x = fabsf(v.x);
  float y = fabsf(v.y);
  float z = fabsf(v.z);
  if (x >= y && x >= z)
    return 0;
  return y >= z ? 1 : 2;
}

// Some unit vector at right angles to v.
static inline PwVec3 pw_perpendicular(PwVec3 v) {
  PwVec3 other =
      pw_longest_axis(v) == 1 ? (PwVec3){0, 0, 1} : (PwVec3){0, 1, 0};
  return pw_normalize(pw_cross(other, v));
}

static inline PwVec2 pw_mix2(PwVec2 a, PwVec2 b, double t) {
  return (PwVec2){pw_mix(a.x, b.x, t), pw_mix(a.y, b.y, t)};
}

static inline PwVec3 pw_mix3(PwVec3 a, PwVec3 b, double t) {
  return (PwVec3){pw_mix(a.x, b.x, t), pw_mix(a.y, b.y, t),
                  pw_mix(a.z, b.z, t)};
}

static inline PwVec4 pw_mix4(PwVec4 a, PwVec4 b, double t) {
  return (PwVec4){pw_mix(a.x, b.x, t), pw_mix(a.y, b.y, t), pw_mix(a.z, b.z, t),
                  pw_mix(a.w, b.w, t)};
}

// The weighted sum of a triangle's three values.
static inline PwVec3 pw_blend(PwVec3 a, PwVec3 b, PwVec3 c, PwVec3 weights) {
  return pw_along(pw_along(pw_scale(a, weights.x), b, weights.y), c, weights.z);
}

static inline PwVec2 pw_blend2(PwVec2 a, PwVec2 b, PwVec2 c, PwVec3 weights) {
  return (PwVec2){pw_dot((PwVec3){a.x, b.x, c.x}, weights),
                  pw_dot((PwVec3){a.y, b.y, c.y}, weights)};
}

// A point in homogeneous coordinates.
static inline PwVec4 pw_point(PwVec3 v) {
  return (PwVec4){v.x, v.y, v.z, 1};
}

static inline PwVec3 pw_xyz(PwVec4 v) {
  return (PwVec3){v.x, v.y, v.z};
}

static inline PwVec3 pw_divide_by_w(PwVec4 v) {
  return (PwVec3){v.x / v.w, v.y / v.w, v.z / v.w};
}

#endif

// Lattice noise. Every point with whole coordinates has a random value, which a
// hash makes the same each time. Between them, the eight values at the corners
// of the cell are blended.
#include "texturing/solid.h"
#include "texturing/steps.h"

static float lattice_value(int x, int y, int z) {
  uint32_t hash = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA77U +
                  (uint32_t)z * 0xC2B2AE3DU + 1;
  for (int round = 0; round < 2; round++)
    hash = (hash ^ hash >> 15) * 0x2C1B3C6DU;
  return (float)(hash >> 8) / (1 << 23) - 1;
}

// It is level at 0 and at 1, so no crease shows where cells meet.
static float ease(float t) {
  return t * t * (3 - 2 * t);
}

static float fraction(float x) {
  return pw_clamp(x - floorf(x), 0, 1);
}

float pw_noise(PwVec3 point, PwListener *listener) {
  int x = pw_texel_floor(point.x);
  int y = pw_texel_floor(point.y);
  int z = pw_texel_floor(point.z);
  PwVec3 within = {fraction(point.x), fraction(point.y), fraction(point.z)};
  PwVec3 t = {ease(within.x), ease(within.y), ease(within.z)};
  float values[8];
  float noise = 0;
  for (int i = 0; i < 8; i++) {
    values[i] = lattice_value(x + (i & 1), y + (i >> 1 & 1), z + (i >> 2));
    noise += values[i] * (i & 1 ? t.x : 1 - t.x) * (i & 2 ? t.y : 1 - t.y) *
             (i & 4 ? t.z : 1 - t.z);
  }
  PW_STEP(listener, pw_step_noise, PW_VAR(point), PW_VAR(within),
          PW_NAMED("eased", t),
          pw_list_value("values", (const char *)values, sizeof *values, 8, 1),
          PW_VAR(noise));
  return noise;
}

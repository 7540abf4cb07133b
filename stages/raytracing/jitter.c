// Jittered sampling. Purely random points clump, so cut the square into 4 × 4
// cells and give each run of 16 samples one random point in every cell. Pixel,
// lens, light and time each take the cells in an order of their own, or the
// left of the pixel would always go with the left of the lens.
#include "raytracing/sampling.h"

// Deals the cells out as a shuffled pack, and gives the one dealt at `turn`.
static int shuffled_cell(uint64_t order, int turn) {
  int cells[PW_STRATA];
  for (int i = 0; i < PW_STRATA; i++)
    cells[i] = i;
  int cell = 0;
  for (int left = PW_STRATA; left >= PW_STRATA - turn; left--) {
    int pick =
        (int)(pw_hash_fraction(pw_hash(order, (uint64_t)left)) * (float)left);
    cell = cells[pick];
    cells[pick] = cells[left - 1];
  }
  return cell;
}

static PwVec2 jittered(uint64_t effect, int sample) {
  uint64_t run = pw_hash(effect, (uint64_t)(sample / PW_STRATA));
  int cell = shuffled_cell(pw_hash(run, 0), sample % PW_STRATA);
  uint64_t jitter = pw_hash(pw_hash(run, 1), (uint64_t)cell);
  int column = cell % PW_STRATA_SIDE;
  int row = cell / PW_STRATA_SIDE;
  return (PwVec2){((float)column + pw_hash_fraction(jitter)) / PW_STRATA_SIDE,
                  ((float)row + pw_hash_fraction(pw_hash(jitter, 0))) /
                      PW_STRATA_SIDE};
}

// Time has one dimension, so the cells' rows are laid end to end.
static float along_rows(PwVec2 square) {
  return pw_min((floorf(square.y * PW_STRATA_SIDE) + square.x) / PW_STRATA_SIDE,
                1);
}

PwSamplePlace pw_sample_place(uint32_t seed, PwPixel pixel, int sample) {
  uint64_t hash =
      pw_hash(pw_hash(pw_hash(0, seed), (uint64_t)pixel.x), (uint64_t)pixel.y);
  return (PwSamplePlace){.pixel = jittered(pw_hash(hash, 0), sample),
                         .lens = jittered(pw_hash(hash, 1), sample),
                         .light = jittered(pw_hash(hash, 2), sample),
                         .scatter = jittered(pw_hash(hash, 3), sample),
                         .time = along_rows(jittered(pw_hash(hash, 4), sample)),
                         .hash = pw_hash(pw_hash(hash, 5), (uint64_t)sample)};
}

// The area within a radius grows as its square, hence the root.
PwVec2 pw_square_to_disc(PwVec2 square) {
  float radius = sqrtf(square.x);
  float angle = (float)(2 * PW_PI) * square.y;
  return (PwVec2){radius * cosf(angle), radius * sinf(angle)};
}

PwVec3 pw_point_on_disc(PwVec2 square, PwVec3 axis, float radius) {
  PwVec2 disc = pw_square_to_disc(square);
  PwVec3 across = pw_perpendicular(axis);
  PwVec3 up = pw_cross(pw_normalize(axis), across);
  return pw_along(pw_scale(across, radius * disc.x), up, radius * disc.y);
}

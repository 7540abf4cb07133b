// Samples on a grid. A regular one turns fine detail into false patterns.
// Jittering each sample within its own cell turns those into noise, which the
// eye minds less.
#include "common/hash.h"
#include "rasterization/antialias_steps.h"

#include <stdlib.h>

PwSubpixel pw_sample_offset(const PwSamplePattern *pattern, PwPixel pixel,
                            int sample) {
  if (pattern->kind == PW_SAMPLE_POISSON) {
    int place =
        pixel.y % pattern->tile * pattern->tile + pixel.x % pattern->tile;
    return pattern->offsets[place * pattern->count + sample];
  }
  PwVec2 in_cell = {0.5F, 0.5F};
  if (pattern->kind == PW_SAMPLE_JITTERED) {
    uint64_t hash =
        pw_hash(pw_hash(pw_hash(0, (uint64_t)pixel.x), (uint64_t)pixel.y),
                (uint64_t)sample);
    in_cell =
        (PwVec2){pw_hash_fraction(hash), pw_hash_fraction(pw_hash(hash, 0))};
  }
  int column = sample % pattern->side;
  int row = sample / pattern->side;
  return (PwSubpixel){
      (int32_t)((column + (double)in_cell.x) * PW_SUBPIXELS / pattern->side),
      (int32_t)((row + (double)in_cell.y) * PW_SUBPIXELS / pattern->side)};
}

bool pw_sampling_create(PwSamplePattern *pattern, PwSampling kind, int count) {
  *pattern = (PwSamplePattern){
      .kind = kind, .count = count, .side = (int)lround(sqrt(count))};
  return kind != PW_SAMPLE_POISSON || pw_throw_darts(pattern);
}

void pw_sampling_destroy(PwSamplePattern *pattern) {
  free(pattern->offsets);
  *pattern = (PwSamplePattern){0};
}

PwSamplePlaces pw_sample_places(const PwSamplePattern *pattern, PwPixel pixel) {
  PwSamplePlaces all = {0};
  for (int i = 0; i < pattern->count; i++)
    all.places[i] = pw_offset_in_pixel(pw_sample_offset(pattern, pixel, i));
  return all;
}

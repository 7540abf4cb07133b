// A Poisson disc pattern, by throwing darts: take random points, and keep those
// that are not too near one already kept. The samples have no grid, yet they
// neither clump nor leave holes. It is slow, so one tile is made and repeated.
#include "common/array.h"
#include "common/hash.h"
#include "rasterization/antialias.h"

// The tile wraps round, so that its copies keep their distance from each other.
static int gap(int a, int b, int size) {
  return pw_min_int(abs(a - b), size - abs(a - b));
}

static bool has_room(PwSubpixel dart, const PwSubpixel *kept, int count,
                     int size, float spacing) {
  for (int i = 0; i < count; i++) {
    int x = gap(dart.x, kept[i].x, size);
    int y = gap(dart.y, kept[i].y, size);
    if ((float)(x * x + y * y) < spacing * spacing)
      return false;
  }
  return true;
}

bool pw_throw_darts(PwSamplePattern *pattern) {
  enum { PATIENCE = 60 };
  int tile = pw_max_int(24 / pattern->side, 2);
  int total = tile * tile * pattern->count;
  PwSubpixel *kept = PW_ARRAY(PwSubpixel, (size_t)total);
  PwSubpixel *offsets = pattern->offsets = PW_ARRAY(PwSubpixel, (size_t)total);
  bool ok = kept && offsets;

  // The pixels take turns, so that each gets the same number.
  float spacing = 0.8F * PW_SUBPIXELS / sqrtf((float)pattern->count);
  uint64_t hash = 0;
  for (int count = 0, misses = 0; ok && count < total;) {
    int place = count % (tile * tile);
    hash = pw_hash(hash, 0);
    PwSubpixel offset = {(int32_t)(hash % PW_SUBPIXELS),
                         (int32_t)(hash / PW_SUBPIXELS % PW_SUBPIXELS)};
    PwSubpixel dart =
        pw_subpixel_at((PwPixel){place % tile, place / tile}, offset);
    if (has_room(dart, kept, count, tile * PW_SUBPIXELS, spacing)) {
      offsets[place * pattern->count + count / (tile * tile)] = offset;
      kept[count++] = dart;
      misses = 0;
    } else if (++misses % PATIENCE == 0) {
      spacing *= 0.98F;
    }
  }
  free(kept);
  pattern->tile = tile;
  pattern->spacing = spacing / PW_SUBPIXELS;
  return ok;
}

// The depth test for one sample. An opaque surface ends the search; a
// transparent one takes its share, and the search goes on behind it.
#include "rasterization/antialias.h"

// As in a depth buffer, a tie goes to the polygon that comes first.
static bool is_before(float depth, const PwPart *part, float other_depth,
                      const PwPart *other) {
  return depth < other_depth ||
         (depth == other_depth && part->polygon < other->polygon);
}

bool pw_look_farther(PwPixelWork *work, PwSight *sight) {
  PwSubpixel point = pw_subpixel_at(work->pixel, sight->offset);
  PwPart *nearest = NULL;
  float least = 1;
  for (PwPart *part = work->parts;
       sight->clear > 0 && part < work->parts + work->part_count; part++) {
    if (!pw_polygon_covers(work->set, part->polygon, point))
      continue;
    const PwScreenVertex *corners =
        pw_triangle_of(work->set, part->polygon)->corners;
    float depth = pw_depth_of(corners, pw_screen_weights(corners, point));
    bool unseen =
        !sight->part || is_before(sight->depth, sight->part, depth, part);
    if (unseen &&
        (nearest ? is_before(depth, part, least, nearest) : depth < 1)) {
      nearest = part;
      least = depth;
    }
  }
  if (!nearest)
    return false;
  float share = sight->clear * nearest->opacity;
  *sight =
      (PwSight){sight->offset, sight->clear - share, nearest, least, share};
  return true;
}

uint32_t pw_mask_of(const PwPixelWork *work, const PwPart *part) {
  const PwSamplePattern cells = {
      .kind = PW_SAMPLE_REGULAR, .count = 16, .side = 4};
  uint32_t mask = 0;
  for (int bit = 0; bit < cells.count; bit++)
    if (pw_polygon_covers(
            work->set, part->polygon,
            pw_subpixel_at(work->pixel,
                           pw_sample_offset(&cells, work->pixel, bit))))
      mask |= 1U << bit;
  return mask;
}

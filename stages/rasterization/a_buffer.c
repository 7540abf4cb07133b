// Carpenter's A-buffer. Each part of a pixel becomes a mask of 8 × 4 bits.
// Going from front to back, a part gets those of its bits that are still
// unclaimed.
//
// The mask comes from the edges alone. A bit inside the outline has an odd
// number of edges to its left, so XOR together the bits to the right of each.
#include "rasterization/antialias_steps.h"

enum { COLUMNS = 8, ROWS = 4 };

// With corners on the 9 × 5 lattice between the bits, there are few enough
// edges for their masks to be kept in a table. Here they are worked out.
static PwPixel on_lattice(PwVec2 point) {
  return (PwPixel){(int)lroundf(point.x * COLUMNS),
                   (int)lroundf(point.y * ROWS)};
}

static uint32_t bits_to_the_right(PwPixel a, PwPixel b) {
  PwPixel top = a.y < b.y ? a : b;
  PwPixel bottom = a.y < b.y ? b : a;
  uint32_t mask = 0;
  for (int row = top.y; row < bottom.y; row++)
    for (int column = 0; column < COLUMNS;
         column++) // doubled, to reach centres
      if ((2 * (column - top.x) + 1) * (bottom.y - top.y) >=
          (2 * (row - top.y) + 1) * (bottom.x - top.x))
        mask |= 1U << (row * COLUMNS + column);
  return mask;
}

static uint32_t mask_by_edges(const PwScreenOutline *outline,
                              PwListener *listener) {
  uint32_t mask = 0;
  for (int i = 0; i < outline->count; i++) {
    PwPixel from = on_lattice(outline->points[i]);
    PwPixel to = on_lattice(outline->points[(i + 1) % outline->count]);
    uint32_t edge = bits_to_the_right(from, to);
    mask ^= edge;
    PW_STEP(
        listener, pw_step_edge_mask,
        PW_NAMED("from", pw_xy((float)from.x / COLUMNS, (float)from.y / ROWS)),
        PW_NAMED("to", pw_xy((float)to.x / COLUMNS, (float)to.y / ROWS)),
        PW_VAR(edge), PW_VAR(mask));
  }
  return mask;
}

void pw_a_buffer(PwPixelWork *work, PwListener *listener) {
  uint32_t unclaimed = ~0U;
  for (int i = 0; i < work->part_count && unclaimed != 0; i++) {
    PwPart *part = &work->parts[i];
    pw_about_primitive(listener, part->primitive);
    uint32_t mask = mask_by_edges(&part->outline, listener);
    uint32_t visible = mask & unclaimed;
    part->share = (float)pw_count_bits(visible) / (COLUMNS * ROWS);
    PW_STEP(listener, pw_step_a_buffer, PW_PART_VALUES(work, part),
            PW_VAR(mask), PW_NAMED("claimed", ~unclaimed), PW_VAR(visible),
            PW_NAMED("share", part->share));
    unclaimed &= ~mask;
  }
}

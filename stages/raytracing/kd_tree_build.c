// Choosing a k-d tree's planes by the surface area heuristic. Of the rays in a
// cell, the share that enter a part is the part's area over the cell's. So
//
//   tests = the sum over both parts of  share × (1 + targets)
//
// Try evenly spaced planes on each axis, and cut if the best saves tests.
#include "raytracing/cells.h"

enum { SLICES = 16 };

typedef struct {
  PwCellCut cut;
  double tests;
} Choice;

static double area_of(PwBox box) {
  PwVec3 s = pw_box_size(box);
  return (double)s.x * s.y + (double)s.y * s.z + (double)s.z * s.x;
}

static int slice_at(PwVec3 point, int axis, float low, float width) {
  return (int)pw_clamp((pw_component(point, axis) - low) / width, 0,
                       SLICES - 1);
}

static void try_axis(PwBox cell, const PwBoxedTarget *items, uint32_t count,
                     int axis, Choice *best) {
  float low = pw_component(cell.low, axis);
  float high = pw_component(cell.high, axis);
  float width = (high - low) / SLICES;
  uint32_t starting[SLICES] = {0};
  uint32_t ending[SLICES] = {0};
  for (uint32_t i = 0; i < count; i++) {
    starting[slice_at(items[i].box.low, axis, low, width)]++;
    ending[slice_at(items[i].box.high, axis, low, width)]++;
  }

  uint32_t below = 0;
  uint32_t above = count;
  for (int slice = 1; slice < SLICES; slice++) {
    below += starting[slice - 1];
    above -= ending[slice - 1];
    PwCellCut cut = {2, (uint8_t)axis, low + (float)slice * width};
    double tests = (area_of(pw_cell_part(cell, cut, 0)) * (1.0 + below) +
                    area_of(pw_cell_part(cell, cut, 1)) * (1.0 + above)) /
                   area_of(cell);
    if (tests < best->tests && cut.plane > low && cut.plane < high)
      *best = (Choice){cut, tests};
  }
}

static PwCellCut cheapest_cut(PwBox cell, const PwBoxedTarget *items,
                              uint32_t count) {
  Choice best = {.tests = count};
  for (int axis = 0; axis < 3; axis++)
    try_axis(cell, items, count, axis, &best);
  return best.cut;
}

bool pw_kd_tree_build(PwTargets *targets, PwBuildHost *host) {
  return pw_cell_tree_build(targets, pw_box_of_targets(targets), cheapest_cut,
                            host);
}

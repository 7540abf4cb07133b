// What the grid, the octree and the k-d tree share. Each cuts space into cells
// and lists a target in every cell that its box overlaps. A ray then visits
// its cells from front to back.
#ifndef PW_RAYTRACING_CELLS_H
#define PW_RAYTRACING_CELLS_H

#include "raytracing/raytracing.h"

// A hit can lie off its target by rounding, though by less than this share of
// the target's size plus its distance along the ray. Boxes and rays are widened
// by as much, so that no cell hides a hit.
#define PW_CELL_SLACK 2e-6

// --- Building ---

// A build stores no more entries than this, however the targets overlap.
static inline double pw_cell_budget(uint32_t target_count) {
  return fmin(24.0 * target_count + 65536, UINT32_MAX);
}

PwBox pw_box_of_targets(const PwTargets *targets);
// The box, grown on every side by the slack for `length`.
PwBox pw_widen_box(PwBox box, float length);

typedef struct {
  PwBox box;
  uint32_t target;
} PwBoxedTarget;

// Chooses how to cut a cell that these targets overlap.
typedef PwCellCut PwCutRule(PwBox cell, const PwBoxedTarget *items,
                            uint32_t count);

// Cuts `root` by the rule, and then each of its parts, and so on.
bool pw_cell_tree_build(PwTargets *targets, PwBox root, PwCutRule *rule,
                        PwBuildHost *host);

// The lower part is 0. Octants are numbered like pw_box_corner's corners.
PwBox pw_cell_part(PwBox cell, PwCellCut cut, int part);
uint32_t pw_count_overlaps(PwBox cell, const PwBoxedTarget *items,
                           uint32_t count);

// --- Searching ---

// The part of a ray from t = enter to t = leave.
typedef struct {
  double enter, leave;
} PwStretch;

// The part of a stretch that is above a plane, or below it. Either reaches a
// little past the plane.
PwStretch pw_stretch_beside(const PwRay *ray, PwStretch stretch, int axis,
                            float plane, bool above);
PwStretch pw_stretch_in_box(const PwRay *ray, PwBox box);

// Whether a hit in the stretch could still be of use.
static inline bool pw_stretch_matters(const PwSearch *search,
                                      PwStretch stretch) {
  return stretch.enter <= stretch.leave && stretch.enter <= search->ray.t_max &&
         !pw_search_is_over(search);
}

enum { PW_MAILBOX_SLOTS = 128 };

// One ray's way through the cells. The mailbox holds the numbers, plus one, of
// the targets tried; it goes with the ray, so threads share nothing.
typedef struct {
  PwSearch *search;
  PwStretch whole; // within the index's bounds
  int cells_visited;
  uint32_t mailbox[PW_MAILBOX_SLOTS];
} PwCellWalk;

// False if the ray misses the index's bounds.
bool pw_begin_cell_walk(PwCellWalk *walk, PwSearch *search,
                        PwListener *listener);

// The targets that one cell lists.
typedef struct {
  PwBox box;
  const uint32_t *targets;
  uint32_t count;
} PwListedCell;

// Tries the cell's targets. True if the nearest hit so far is within the cell.
bool pw_visit_cell(PwCellWalk *walk, PwListedCell cell, PwStretch stretch,
                   PwListener *listener);

static inline PwListedCell pw_leaf_cell(const PwCellTree *tree,
                                        const PwCellNode *leaf, PwBox box) {
  return (PwListedCell){box, tree->order + leaf->first, leaf->count};
}

#endif

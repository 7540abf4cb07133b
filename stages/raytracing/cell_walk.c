// Visiting a cell. A target can be listed in several, which sets two traps:
//
//  1. The ray would try it again in each. A mailbox remembers that it has.
//  2. The ray may hit it beyond this cell, and the next cell may hold something
//     nearer. So only a hit within the cell ends the search.
#include "raytracing/cell_steps.h"
#include "raytracing/cells.h"

// Two targets may share a slot. Then one is tried twice, which does no harm.
static void try_once(PwCellWalk *walk, uint32_t target, PwListener *listener) {
  PwSearch *search = walk->search;
  uint32_t *slot = &walk->mailbox[target % PW_MAILBOX_SLOTS];
  if (*slot == target + 1) {
    PW_STEP(listener, pw_step_retest_skipped,
            PW_NAMED("target", pw_target_primitive(search->targets, target)),
            PW_NAMED("slot", target % PW_MAILBOX_SLOTS),
            PW_NAMED("is_nearest",
                     (bool)(search->found && search->target == target)),
            PW_BOX_VALUES(pw_target_box(search->targets, target)),
            PW_SEARCH_VALUES(search));
    return;
  }
  *slot = target + 1;
  pw_try_target(search, target, listener);
}

// For the step: the boxes of a cell's first few targets.
enum { MOST_SHOWN = 12 };
typedef PwVec3 Corners[2 * MOST_SHOWN];

static int shown_count(PwListedCell cell) {
  return cell.count < MOST_SHOWN ? (int)cell.count : MOST_SHOWN;
}

static const PwVec3 *shown_corners(const PwTargets *targets, PwListedCell cell,
                                   Corners corners) {
  PwVec3 *corner = corners;
  for (int i = 0; i < shown_count(cell); i++) {
    PwBox box = pw_target_box(targets, cell.targets[i]);
    *corner++ = box.low;
    *corner++ = box.high;
  }
  return corners;
}

bool pw_visit_cell(PwCellWalk *walk, PwListedCell cell, PwStretch stretch,
                   PwListener *listener) {
  PwSearch *search = walk->search;

  search->tests++;
  walk->cells_visited++;
  PW_STEP(listener, pw_step_cell_visited, PW_NAMED("cell", walk->cells_visited),
          PW_NAMED("targets", cell.count), PW_NAMED("t_enter", stretch.enter),
          PW_NAMED("t_leave", stretch.leave), PW_BOX_VALUES(cell.box),
          PW_LIST("target_boxes",
                  shown_corners(search->targets, cell, (Corners){{0}}),
                  2 * shown_count(cell)),
          PW_SEARCH_VALUES(search));
  for (uint32_t i = 0; i < cell.count && !pw_search_is_over(search); i++)
    try_once(walk, cell.targets[i], listener);
  if (!search->found || search->any_will_do)
    return search->found;

  bool within = search->ray.t_max <= stretch.leave;
  PW_STEP(listener, pw_step_hit_and_cell, PW_NAMED("cell", walk->cells_visited),
          PW_NAMED("t", search->ray.t_max), PW_NAMED("t_leave", stretch.leave),
          PW_VAR(within), PW_BOX_VALUES(cell.box), PW_SEARCH_VALUES(search));
  return within;
}

bool pw_begin_cell_walk(PwCellWalk *walk, PwSearch *search,
                        PwListener *listener) {
  PwBox bounds = search->targets->index.bounds;
  if (pw_target_count(search->targets) == 0)
    return false;
  search->tests++;
  if (!search->kit->hit_box(&search->ray, bounds, listener))
    return false;
  *walk = (PwCellWalk){.search = search,
                       .whole = pw_stretch_in_box(&search->ray, bounds)};
  return pw_stretch_matters(search, walk->whole);
}

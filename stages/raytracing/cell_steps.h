// The kinds of step that the accelerators report.
#ifndef PW_RAYTRACING_CELL_STEPS_H
#define PW_RAYTRACING_CELL_STEPS_H

#include "common/step.h"

extern const PwStepKind pw_step_object_box, pw_step_grid_entered,
    pw_step_octants, pw_step_kd_plane, pw_step_cell_visited,
    pw_step_retest_skipped, pw_step_hit_and_cell;
extern const PwStepKind pw_step_sighting, pw_step_sighting_missed;

// A box, as the values `low` and `high`.
#define PW_BOX_VALUES(box)                                                     \
  PW_NAMED("low", (box).low), PW_NAMED("high", (box).high)

// What every flat figure of a search needs: the ray, and the index's bounds.
#define PW_SEARCH_VALUES(search)                                               \
  PW_NAMED("origin", (search)->ray.origin),                                    \
      PW_NAMED("direction", (search)->ray.direction),                          \
      PW_NAMED("bounds_low", (search)->targets->index.bounds.low),             \
      PW_NAMED("bounds_high", (search)->targets->index.bounds.high)

#endif

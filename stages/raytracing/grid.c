// Walking a uniform grid by a three-dimensional DDA.
//
// The walls across each axis are evenly spaced, so the ray meets them at evenly
// spaced t. Keep the t of the next wall on each axis. The least of the three
// says which neighbour comes next, and one addition gives the wall after that.
#include "raytracing/grid.h"

#include "raytracing/cell_steps.h"

// The walk along one axis.
typedef struct {
  PwGridAxis walls;
  int cell, step;
  double t_next, t_between;
} Stride;

static Stride first_stride(const PwSearch *search, int axis, double t) {
  PwGridAxis walls = pw_grid_axis(&search->targets->index, axis);
  double origin = pw_component(search->ray.origin, axis);
  double speed = pw_component(search->ray.direction, axis);
  int cell = pw_grid_cell_at(walls, origin + t * speed);
  if (speed == 0)
    return (Stride){walls, cell, 1, INFINITY, INFINITY};
  double wall = pw_grid_wall(walls, cell + (speed > 0));
  return (Stride){walls, cell, speed > 0 ? 1 : -1, (wall - origin) / speed,
                  walls.width / fabs(speed)};
}

static PwVec3 corner_of(const Stride s[3], int side) {
  return (PwVec3){(float)pw_grid_wall(s[0].walls, s[0].cell + side),
                  (float)pw_grid_wall(s[1].walls, s[1].cell + side),
                  (float)pw_grid_wall(s[2].walls, s[2].cell + side)};
}

static PwListedCell cell_at(const PwUniformGrid *grid, const Stride s[3]) {
  const uint32_t *first =
      &grid->lists.first[pw_grid_list(grid, s[0].cell, s[1].cell, s[2].cell)];
  return (PwListedCell){{corner_of(s, 0), corner_of(s, 1)},
                        grid->lists.order + first[0],
                        first[1] - first[0]};
}

void pw_search_grid(PwSearch *search, PwListener *listener) {
  const PwUniformGrid *grid = &search->targets->index.grid;
  PwCellWalk walk;
  if (!pw_begin_cell_walk(&walk, search, listener))
    return;
  double t = walk.whole.enter;
  Stride s[3] = {first_stride(search, 0, t), first_stride(search, 1, t),
                 first_stride(search, 2, t)};
  PW_STEP(listener, pw_step_grid_entered, PW_NAMED("nx", grid->cells[0]),
          PW_NAMED("ny", grid->cells[1]), PW_NAMED("nz", grid->cells[2]),
          PW_VAR(t),
          PW_NAMED("t_next", ((PwVec3){(float)s[0].t_next, (float)s[1].t_next,
                                       (float)s[2].t_next})),
          PW_NAMED("t_between",
                   ((PwVec3){(float)s[0].t_between, (float)s[1].t_between,
                             (float)s[2].t_between})),
          PW_SEARCH_VALUES(search));

  while (t <= search->ray.t_max) {
    Stride *next = s[0].t_next <= s[1].t_next ? &s[0] : &s[1];
    next = next->t_next <= s[2].t_next ? next : &s[2];
    PwStretch in_cell = {t, fmin(next->t_next, walk.whole.leave)};
    if (pw_visit_cell(&walk, cell_at(grid, s), in_cell, listener))
      return;
    t = next->t_next;
    next->t_next += next->t_between;
    next->cell += next->step;
    if (next->cell < 0 || next->cell >= next->walls.count)
      return;
  }
}

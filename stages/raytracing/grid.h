// The cells of a uniform grid, along one axis.
#ifndef PW_RAYTRACING_GRID_H
#define PW_RAYTRACING_GRID_H

#include "raytracing/cells.h"

typedef struct {
  double start, width; // of the first cell
  int count;
} PwGridAxis;

static inline PwGridAxis pw_grid_axis(const PwIndex *index, int axis) {
  double start = pw_component(index->bounds.low, axis);
  double end = pw_component(index->bounds.high, axis);
  int count = index->grid.cells[axis];
  return (PwGridAxis){start, (end - start) / count, count};
}

// The cell that holds a coordinate, or else the nearest one.
static inline int pw_grid_cell_at(PwGridAxis axis, double coordinate) {
  double cell = (coordinate - axis.start) / axis.width;
  if (cell >= axis.count)
    return axis.count - 1;
  return cell > 0 ? (int)cell : 0;
}

// The wall on a cell's lower side.
static inline double pw_grid_wall(PwGridAxis axis, int cell) {
  return axis.start + cell * axis.width;
}

static inline size_t pw_grid_list(const PwUniformGrid *grid, int x, int y,
                                  int z) {
  return ((size_t)z * (size_t)grid->cells[1] + (size_t)y) *
             (size_t)grid->cells[0] +
         (size_t)x;
}

#endif

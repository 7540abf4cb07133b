// The flat figure of a ray's search: eye space, seen along the axis on which
// the ray moves least. It is for steps that have PW_SEARCH_VALUES.
#ifndef PW_RAYTRACING_CELL_FIGURE_H
#define PW_RAYTRACING_CELL_FIGURE_H

#include "common/explanation.h"

typedef struct {
  PwExplanation *out;
  int across, up; // the axes that it shows
  PwVec3 origin, direction;
  PwBox bounds;
} PwCellFigure;

PwCellFigure pw_cell_figure(PwExplanation *out);

// The frame and the ray, which stay until the search ends.
void pw_figure_begin(const PwCellFigure *figure, const char *name);

PwMark *pw_figure_box(const PwCellFigure *figure, PwLife life, PwRole role,
                      PwBox box, const char *label);
void pw_figure_outline(const PwCellFigure *figure, PwLife life, PwRole role,
                       PwBox box, const char *label);
// Where a plane cuts a box. False, with no mark, if the figure sees it face on.
bool pw_figure_wall(const PwCellFigure *figure, PwLife life, PwRole role,
                    PwBox box, int axis, float plane);
void pw_figure_ray(const PwCellFigure *figure, PwLife life, PwRole role,
                   float t_from, float t_to);
void pw_figure_point(const PwCellFigure *figure, PwLife life, PwRole role,
                     float t, const char *label);

#endif

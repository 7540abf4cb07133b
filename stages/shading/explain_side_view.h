// A diagram of points in eye space, seen square on to two of its directions.
#ifndef PW_SHADING_EXPLAIN_SIDE_VIEW_H
#define PW_SHADING_EXPLAIN_SIDE_VIEW_H

#include "shading/explain.h"

typedef struct {
  PwPen pen;
  PwVec3 origin, right, up;
  PwBox shown;
} PwSideView;

PwSideView pw_side_view(PwExplanation *out, PwVec3 origin, PwVec3 up,
                        PwVec3 rightwards);
// Where a point goes in the diagram. The second also makes room for it.
PwVec4 pw_side_point(const PwSideView *view, PwVec3 point);
PwVec4 pw_side_show(PwSideView *view, PwVec3 point);
// Gives the diagram its title, and returns its extent.
PwBox pw_side_finish(const PwSideView *view, const char *title);

// The light itself, or for a directional one, `length` up its ray to `point`.
PwVec3 pw_ray_start(PwVec4 light, PwVec3 point, float length);
void pw_side_light(PwSideView *view, PwVec4 light, PwVec3 point, float length);

#endif

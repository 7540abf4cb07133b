// How one pane maps each space of marks onto the window.
#ifndef APP_UI_VIEWS_PROJECTOR_H
#define APP_UI_VIEWS_PROJECTOR_H

#include "common/marks.h"
#include "ui/draw/area.h"

// Each matrix gives homogeneous coordinates in which the area runs from -1 to 1, with y up.
typedef struct {
  Area area;
  bool shows[PW_SPACE_COUNT];
  PwMat4 from[PW_SPACE_COUNT];
} Projector;

void projector_set(Projector *projector, PwSpace space, PwMat4 matrix);
// For a flat space: its point (x, y) goes to origin + (x * scale.x, y * scale.y).
void projector_set_flat(Projector *projector, PwSpace space, PwVec2 origin, PwVec2 scale);

// These return false, or 0, when nothing is in the area. Lines and polygons are cut to it.
bool project_point(const Projector *projector, PwSpace space, PwVec4 point, PwVec2 *result);
bool project_segment(const Projector *projector, PwSpace space, PwVec4 from, PwVec4 to,
                     PwVec2 result[2]);
// The caller frees *result.
size_t project_polygon(const Projector *projector, PwSpace space, const PwVec4 *points,
                       size_t count, PwVec2 **result);

// How long one unit of the space looks at a point, when seen from the side.
float projected_unit(const Projector *projector, PwSpace space, PwVec4 point);

// The point that appears at `position` and is as far away as `near_to`.
PwVec3 unproject(const Projector *projector, PwSpace space, PwVec2 position, PwVec3 near_to);

#endif

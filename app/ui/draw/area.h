// Rectangles in the window's own units, which do not depend on the screen's density.
#ifndef APP_UI_DRAW_AREA_H
#define APP_UI_DRAW_AREA_H

#include "common/vector.h"

typedef struct {
  float x, y, width, height;
} Area;

static inline float area_right(Area area) {
  return area.x + area.width;
}

static inline float area_bottom(Area area) {
  return area.y + area.height;
}

static inline PwVec2 area_centre(Area area) {
  return (PwVec2){area.x + area.width / 2, area.y + area.height / 2};
}

static inline Area area_around(PwVec2 centre, float width, float height) {
  return (Area){centre.x - width / 2, centre.y - height / 2, width, height};
}

static inline Area area_inset(Area area, float x, float y) {
  return (Area){area.x + x, area.y + y, pw_max(area.width - 2 * x, 0),
                pw_max(area.height - 2 * y, 0)};
}

static inline bool area_contains(Area area, PwVec2 point) {
  return point.x >= area.x && point.x < area_right(area) && point.y >= area.y &&
         point.y < area_bottom(area);
}

static inline bool area_holds(Area outer, Area inner) {
  return inner.x >= outer.x && inner.y >= outer.y && area_right(inner) <= area_right(outer) &&
         area_bottom(inner) <= area_bottom(outer);
}

static inline bool areas_overlap(Area a, Area b) {
  return a.x < area_right(b) && b.x < area_right(a) && a.y < area_bottom(b) && b.y < area_bottom(a);
}

// The largest area of that shape, in the middle.
static inline Area area_fit(Area area, float aspect) {
  float width = pw_min(area.width, area.height * aspect);
  return area_around(area_centre(area), width, width / aspect);
}

// Each of these slices a piece off one side and returns it.
static inline Area cut_left(Area *area, float width) {
  width = pw_min(width, area->width);
  area->x += width;
  area->width -= width;
  return (Area){area->x - width, area->y, width, area->height};
}

static inline Area cut_right(Area *area, float width) {
  width = pw_min(width, area->width);
  area->width -= width;
  return (Area){area_right(*area), area->y, width, area->height};
}

static inline Area cut_top(Area *area, float height) {
  height = pw_min(height, area->height);
  area->y += height;
  area->height -= height;
  return (Area){area->x, area->y - height, area->width, height};
}

static inline Area cut_bottom(Area *area, float height) {
  height = pw_min(height, area->height);
  area->height -= height;
  return (Area){area->x, area_bottom(*area), area->width, height};
}

// The point that lies `x` and `y` from another.
static inline PwVec2 point_moved(PwVec2 point, float x, float y) {
  return (PwVec2){point.x + x, point.y + y};
}

static inline float point_distance(PwVec2 a, PwVec2 b) {
  return hypotf(a.x - b.x, a.y - b.y);
}

#endif

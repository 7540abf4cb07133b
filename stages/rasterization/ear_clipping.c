// Ear clipping. An ear is a corner that bulges outwards and whose triangle
// holds no other part of the polygon. Cut one off and repeat until a triangle
// is left.
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

#include <string.h>

// The corners still to be dealt with.
typedef struct {
  const PwVec2 *points;
  uint16_t *ring;
  int count;
  double winding; // +1 or -1, so that bulging corners turn positively
} Polygon;

static PwVec2 corner(const Polygon *polygon, int i) {
  return polygon->points[polygon->ring[(i + polygon->count) % polygon->count]];
}

// Twice the signed area of abc. Exact for snapped vertices.
static double turn(const Polygon *polygon, PwVec2 a, PwVec2 b, PwVec2 c) {
  return polygon->winding * (((double)b.x - a.x) * ((double)c.y - a.y) -
                             ((double)b.y - a.y) * ((double)c.x - a.x));
}

static bool same(PwVec2 a, PwVec2 b) {
  return a.x == b.x && a.y == b.y;
}

static bool is_ear(const Polygon *polygon, int tip) {
  PwVec2 a = corner(polygon, tip - 1);
  PwVec2 b = corner(polygon, tip);
  PwVec2 c = corner(polygon, tip + 1);
  if (same(a, b) || same(b, c) || same(c, a))
    return true; // nothing is there, so cutting it off is harmless
  if (turn(polygon, a, b, c) <= 0)
    return false;
  for (int i = tip + 2; i < tip + polygon->count - 1; i++) {
    PwVec2 p = corner(polygon, i);
    PwVec2 q = corner(polygon, i + 1);
    bool holds_corner = !same(p, a) && !same(p, b) && !same(p, c) &&
                        turn(polygon, a, b, p) >= 0 &&
                        turn(polygon, b, c, p) >= 0 &&
                        turn(polygon, c, a, p) >= 0;
    // Clipping can leave edges that touch, so test the cut against edges too.
    bool cuts_edge = turn(polygon, a, c, p) * turn(polygon, a, c, q) < 0 &&
                     turn(polygon, p, q, a) * turn(polygon, p, q, c) < 0;
    if (holds_corner || cuts_edge)
      return false;
  }
  return true;
}

// With no ear left the polygon is flat or crosses itself. The corner with the
// least area then does the least harm.
static int choose_tip(const Polygon *polygon, int start) {
  int thinnest = start;
  double least = INFINITY;
  for (int i = 0; i < polygon->count; i++) {
    int tip = (start + i) % polygon->count;
    if (is_ear(polygon, tip))
      return tip;
    double area = fabs(turn(polygon, corner(polygon, tip - 1),
                            corner(polygon, tip), corner(polygon, tip + 1)));
    if (area < least) {
      least = area;
      thinnest = tip;
    }
  }
  return thinnest;
}

void pw_clip_ears(const PwVec2 *polygon, int count, uint16_t *ring,
                  PwCorners *triangles, PwListener *listener) {
  Polygon rest = {polygon, ring, count, 1};
  double area = 0;
  for (int i = 0; i < count; i++) {
    ring[i] = (uint16_t)i;
    area += turn(&rest, polygon[0], polygon[i], polygon[(i + 1) % count]);
  }
  rest.winding = area < 0 ? -1 : 1;

  for (int tip = 1; rest.count > 3; triangles++) {
    tip = choose_tip(&rest, tip % rest.count);
    *triangles = (PwCorners){ring[(tip + rest.count - 1) % rest.count],
                             ring[tip], ring[(tip + 1) % rest.count]};
    PW_STEP(listener, pw_step_ear, PW_LIST("polygon", polygon, count),
            PW_NAMED("before", triangles->a), PW_NAMED("tip", triangles->b),
            PW_NAMED("after", triangles->c), PW_NAMED("left", rest.count - 1));
    rest.count--;
    memmove(&ring[tip], &ring[tip + 1],
            (size_t)(rest.count - tip) * sizeof *ring);
  }
  *triangles = (PwCorners){ring[0], ring[1], ring[2]};
}

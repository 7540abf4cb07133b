#include "stages/rasterization/outlines.h"

static double side_of(PwVec2 a, PwVec2 b, PwVec2 p) {
  return ((double)b.x - a.x) * (p.y - a.y) - ((double)b.y - a.y) * (p.x - a.x);
}

static double distance_to_edge(PwVec2 a, PwVec2 b, double x, double y) {
  double dx = b.x - a.x;
  double dy = b.y - a.y;
  double t = fmin(fmax(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy), 0), 1);
  return hypot(a.x + t * dx - x, a.y + t * dy - y);
}

static bool touches_itself(const Outline *outline) {
  int count = outline->count;
  for (int i = 0; i < count; i++)
    for (int k = 2; k < count; k++) {
      PwVec2 a = outline->points[i];
      PwVec2 b = outline->points[(i + 1) % count];
      PwVec2 p = outline->points[(i + k) % count];
      PwVec2 q = outline->points[(i + k + 1) % count];
      if (distance_to_edge(a, b, p.x, p.y) < 1e-6 ||
          (side_of(a, b, p) * side_of(a, b, q) < 0 && side_of(p, q, a) * side_of(p, q, b) < 0))
        return true;
    }
  return false;
}

// Grows one corner at a time, which gives spirals and combs as well as stars.
Outline outline_random(Random *random, int side) {
  int wanted = 4 + random_below(random, MOST_OUTLINE_CORNERS - 3);
  Outline outline = {0};
  for (int tries = 0; outline.count < 3 || (outline.count < wanted && tries < 150); tries++) {
    Outline grown = outline;
    int place = random_below(random, ++grown.count);
    for (int i = outline.count; i > place; i--)
      grown.points[i] = outline.points[i - 1];
    grown.points[place].x = (float)random_below(random, side + 1);
    grown.points[place].y = (float)random_below(random, side + 1);
    if (!touches_itself(&grown))
      outline = grown;
    else if (outline.count < 3)
      outline.count = 0;
  }
  return outline;
}

bool outline_holds(const Outline *outline, double x, double y) {
  bool inside = false;
  for (int i = 0; i < outline->count; i++) {
    PwVec2 a = outline->points[i];
    PwVec2 b = outline->points[(i + 1) % outline->count];
    if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y))
      inside = !inside;
  }
  return inside;
}

double outline_distance(const Outline *outline, double x, double y) {
  double least = INFINITY;
  for (int i = 0; i < outline->count; i++)
    least = fmin(least, distance_to_edge(outline->points[i],
                                         outline->points[(i + 1) % outline->count], x, y));
  return least;
}

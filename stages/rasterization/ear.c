// A corner is an ear when its triangle lies wholly inside the polygon.
//
// For a simple polygon it would do to check that the triangle holds no other
// corner. But clipping leaves edges that lie along each other, so this checks
// that no edge runs through the triangle and that its middle is inside.
#include "rasterization/ear.h"

typedef struct {
  PwVec2 corners[3];
  double lengths[3]; // side i runs from corner i to the next
} Triangle;

static PwVec2 corner(const PwRemainder *rest, int i) {
  return rest->points[rest->ring[(i + rest->count) % rest->count]];
}

static double distance(PwVec2 a, PwVec2 b) {
  double x = (double)b.x - a.x;
  double y = (double)b.y - a.y;
  return sqrt(x * x + y * y);
}

// Positive when p is inside one side by more than the slack.
static double inset(const PwRemainder *rest, const Triangle *ear, int side,
                    PwVec2 p) {
  return pw_turn(rest, ear->corners[side], ear->corners[(side + 1) % 3], p) -
         rest->slack * ear->lengths[side];
}

// Clips the edge pq to each side in turn, to see whether any of it is left.
static bool runs_through(const PwRemainder *rest, const Triangle *ear, PwVec2 p,
                         PwVec2 q) {
  double enter = 0;
  double leave = 1;
  for (int side = 2; side >= 0; side--) {
    double from = inset(rest, ear, side, p);
    double to = inset(rest, ear, side, q);
    if (from <= 0 && to <= 0)
      return false;
    if (from <= 0)
      enter = fmax(enter, from / (from - to));
    if (to <= 0)
      leave = fmin(leave, from / (from - to));
  }
  return enter < leave;
}

// Cutting straight past a corner would lose that corner's colour and uv.
static bool lies_on_cut(const PwRemainder *rest, const Triangle *ear,
                        PwVec2 p) {
  return rest->slack == 0 && inset(rest, ear, 2, p) == 0 &&
         inset(rest, ear, 0, p) > 0 && inset(rest, ear, 1, p) > 0;
}

// Counts the times that the outline winds round the triangle's incentre, which
// is the point farthest from its sides.
static bool middle_is_inside(const PwRemainder *rest, const Triangle *ear,
                             double perimeter) {
  double x = 0;
  double y = 0;
  for (int i = 0; i < 3; i++) {
    x += ear->corners[i].x * ear->lengths[(i + 1) % 3] / perimeter;
    y += ear->corners[i].y * ear->lengths[(i + 1) % 3] / perimeter;
  }
  int turns = 0;
  for (int i = 0; i < rest->count; i++) {
    PwVec2 p = corner(rest, i);
    PwVec2 q = corner(rest, i + 1);
    if ((p.y > y) != (q.y > y) &&
        x - p.x < (y - p.y) * ((double)q.x - p.x) / ((double)q.y - p.y))
      turns += q.y > p.y ? 1 : -1;
  }
  return turns * rest->winding > 0;
}

bool pw_is_ear(const PwRemainder *rest, int tip) {
  PwVec2 a = corner(rest, tip - 1);
  PwVec2 b = corner(rest, tip);
  PwVec2 c = corner(rest, tip + 1);
  Triangle ear = {{a, b, c}, {distance(a, b), distance(b, c), distance(c, a)}};
  double perimeter = ear.lengths[0] + ear.lengths[1] + ear.lengths[2];
  double inradius = pw_turn(rest, a, b, c) / perimeter;
  if (isnan(inradius) || fabs(inradius) < rest->slack)
    return true; // too thin to matter
  if (inradius <= 0)
    return false;

  for (int i = tip + 1; i < tip + rest->count - 1; i++)
    if (lies_on_cut(rest, &ear, corner(rest, i)) ||
        runs_through(rest, &ear, corner(rest, i), corner(rest, i + 1)))
      return false;
  return middle_is_inside(rest, &ear, perimeter);
}

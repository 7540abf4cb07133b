// One point against one triangle, for the algorithms that do not walk its box.
// The sums are those of edge_function.c, so they agree with it on every sample.
#include "rasterization/rasterization.h"

static int64_t turn(PwScreenVertex p, PwScreenVertex q, PwSubpixel point) {
  return (int64_t)(q.y - p.y) * (point.x - p.x) +
         (int64_t)(p.x - q.x) * (point.y - p.y);
}

int64_t pw_twice_area(const PwScreenVertex triangle[3]) {
  return turn(triangle[0], triangle[1],
              (PwSubpixel){triangle[2].x, triangle[2].y});
}

unsigned pw_edges_outside(const PwScreenVertex triangle[3], PwSubpixel point) {
  int64_t sign = pw_twice_area(triangle) < 0 ? -1 : 1;
  unsigned outside = 0;
  for (int i = 0; i < 3; i++) {
    PwScreenVertex p = triangle[(i + 1) % 3];
    PwScreenVertex q = triangle[(i + 2) % 3];
    int64_t value = sign * turn(p, q, point);
    bool top_or_left =
        sign * (q.y - p.y) > 0 || (q.y == p.y && sign * (p.x - q.x) > 0);
    if (value < 0 || (value == 0 && !top_or_left))
      outside |= 1U << i;
  }
  return outside;
}

PwVec3 pw_screen_weights(const PwScreenVertex triangle[3], PwSubpixel point) {
  PwVec3 edges = {(float)turn(triangle[1], triangle[2], point),
                  (float)turn(triangle[2], triangle[0], point),
                  (float)turn(triangle[0], triangle[1], point)};
  // Adding zero turns -0 into 0.
  return pw_add(pw_scale(edges, 1 / (float)pw_twice_area(triangle)),
                pw_grey(0));
}

// Ear clipping. An ear is a corner that bulges outwards and whose triangle
// holds no other part of the polygon. Cut one off and repeat until a triangle
// is left.
#include "rasterization/ear.h"
#include "rasterization/rasterization.h"
#include "rasterization/steps.h"

#include <float.h>
#include <string.h>

// A simple polygon always has an ear. One whose edges were pushed across each
// other by snapping may not, so overlook more and more until it does.
static int find_ear(PwRemainder *rest, int start, double least_slack) {
  for (;;) {
    for (int i = start; i < start + rest->count; i++)
      if (pw_is_ear(rest, i % rest->count))
        return i % rest->count;
    rest->slack = fmax(2 * rest->slack, least_slack);
  }
}

void pw_clip_ears(const PwVec2 *polygon, int count, uint16_t *ring,
                  PwCorners *triangles, PwListener *listener) {
  PwRemainder rest = {polygon, ring, count, .winding = 1};
  double area = 0;
  float largest = FLT_MIN;
  for (int i = 0; i < count; i++) {
    ring[i] = (uint16_t)i;
    area += pw_turn(&rest, polygon[0], polygon[i], polygon[(i + 1) % count]);
    largest = pw_max(fabsf(polygon[i].x) + fabsf(polygon[i].y), largest);
  }
  rest.winding = area < 0 ? -1 : 1;

  for (int tip = 1; rest.count > 3; triangles++) {
    tip = find_ear(&rest, tip, (double)largest * FLT_EPSILON);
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

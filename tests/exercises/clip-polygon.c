// The textbook test, which repeats a corner that lies on the plane. It works in floats, always goes
// along the edge's own direction, and starts from the last corner.
#include "clip-polygon.h"

typedef union {
  PwVertex vertex;
  float numbers[sizeof(PwVertex) / sizeof(float)];
} Flat;

static float depth_inside(const Flat *corner, PwPlane plane) {
  static const int coordinates[] = {2, 2, 0, 0, 1, 1};
  float coordinate = corner->numbers[coordinates[plane]];
  return corner->vertex.position_clip.w + (plane % 2 ? -coordinate : coordinate);
}

int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane, PwVertex *out) {
  PwVertex *next = out;
  Flat before = {in[count - 1]};
  for (int i = 0; i < count; i++) {
    const Flat here = {in[i]};
    float first = depth_inside(&before, plane);
    float second = depth_inside(&here, plane);
    if (first >= 0)
      *next++ = before.vertex;
    if ((first >= 0) != (second >= 0)) {
      for (size_t k = 0; k < sizeof here.numbers / sizeof(float); k++)
        before.numbers[k] += (here.numbers[k] - before.numbers[k]) * first / (first - second);
      *next++ = before.vertex;
    }
    before = here;
  }
  return (int)(next - out);
}

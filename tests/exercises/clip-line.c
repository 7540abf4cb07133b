// Liang and Barsky's method, in floats. A line that only touches is dropped.
#include "clip-line.h"

bool pw_cohen_sutherland(PwVertex *start, PwVertex *end) {
  const PwVertex from = *start;
  const PwVertex to = *end;
  float enters = 0;
  float leaves = 1;
  for (int plane = 0; plane < 6; plane++) {
    float sign = plane < 3 ? 1 : -1;
    float first = from.position_clip.w + sign * pw_component(pw_xyz(from.position_clip), plane % 3);
    float last = to.position_clip.w + sign * pw_component(pw_xyz(to.position_clip), plane % 3);
    if (first < 0 && last < 0)
      return false;
    if (first < 0)
      enters = fmaxf(enters, first / (first - last));
    if (last < 0)
      leaves = fminf(leaves, first / (first - last));
  }
  *start = pw_vertex_between(&from, &to, enters);
  *end = pw_vertex_between(&from, &to, leaves);
  return enters < leaves;
}

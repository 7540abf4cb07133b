// Newell's normal, in floats, against the way from the eye to the last corner.
#include "facing.h"

static PwVec3 from_eye(const PwVertex *vertex) {
  return (PwVec3){vertex->position_clip.x, vertex->position_clip.y, -vertex->position_clip.w};
}

double pw_facing(const PwVertex *polygon, int count) {
  PwVec3 normal = {0, 0, 0};
  PwVec3 before = from_eye(&polygon[count - 1]);
  for (int i = 0; i < count; i++) {
    PwVec3 here = from_eye(&polygon[i]);
    normal.x += (before.y - here.y) * (before.z + here.z);
    normal.y += (before.z - here.z) * (before.x + here.x);
    normal.z += (before.x - here.x) * (before.y + here.y);
    before = here;
  }
  return -pw_dot(pw_normalize(normal), before);
}

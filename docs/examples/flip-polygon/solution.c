#include "flip-polygon.h"

void flip_polygon(const PwVec3 *corners, int count, PwVec3 *flipped) {
  for (int i = 0; i < count; i++)
    flipped[i] = corners[count - 1 - i];
}

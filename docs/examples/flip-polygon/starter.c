// Turning a polygon over
//
// Write its `count` corners to `flipped` in the opposite order. You may start at any corner.
#include "flip-polygon.h"

void flip_polygon(const PwVec3 *corners, int count, PwVec3 *flipped) {
}

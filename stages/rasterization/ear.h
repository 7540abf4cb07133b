// What ear clipping asks about each corner.
#ifndef PW_RASTERIZATION_EAR_H
#define PW_RASTERIZATION_EAR_H

#include "common/vector.h"

#include <stdint.h>

// The corners of a polygon that are still to be dealt with.
typedef struct {
  const PwVec2 *points;
  uint16_t *ring;
  int count;
  double winding; // +1 or -1, so that bulging corners turn positively
  double slack;   // a distance small enough to overlook
} PwRemainder;

// Twice the signed area of abc. Exact for snapped vertices.
static inline double pw_turn(const PwRemainder *rest, PwVec2 a, PwVec2 b,
                             PwVec2 c) {
  return rest->winding * (((double)b.x - a.x) * ((double)c.y - a.y) -
                          ((double)b.y - a.y) * ((double)c.x - a.x));
}

// Every corner is an ear once the slack is large enough.
bool pw_is_ear(const PwRemainder *rest, int tip);

#endif

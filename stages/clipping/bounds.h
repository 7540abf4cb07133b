// The parts that the tests of bounding volumes are made from.
#ifndef PW_CLIPPING_BOUNDS_H
#define PW_CLIPPING_BOUNDS_H

#include "clipping/clipping.h"

// A point p is normal·p + offset inside the plane. Within `doubt` of it,
// rounding could make the point's outcode say otherwise.
typedef struct {
  PwVec3 normal;
  float offset, doubt;
} PwEyePlane;

// The doubt holds for the points in `around`.
PwEyePlane pw_eye_plane(const PwMat4 *clip_from_eye, PwPlane plane,
                        PwBox around);

// How far inside a plane a volume's centre is, and how far from its centre the
// volume reaches towards the plane.
typedef struct {
  float distance, reach, doubt;
} PwClearance;

PwBoundsVerdict pw_plane_verdict(PwClearance clearance);
// Outside any plane is outside; inside all six is inside.
PwBoundsVerdict pw_bounds_verdict(const PwClearance planes[PW_PLANE_COUNT]);
const char *pw_verdict_name(PwBoundsVerdict verdict);

#endif

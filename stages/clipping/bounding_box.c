// Accepting or rejecting a whole object by a box around it, with its sides
// along the axes of eye space. Of the eight corners, the one that reaches
// farthest along a normal N is the one whose signs are N's, so it reaches
//
//   |Nx|·hx + |Ny|·hy + |Nz|·hz      where h is half the box's size.
#include "clipping/bounds.h"
#include "clipping/steps.h"

PwBoundsVerdict pw_test_bounding_box(const PwBoundedObject *object,
                                     const PwMat4 *clip_from_eye,
                                     PwListener *listener) {
  PwVec3 centre = pw_box_centre(object->box);
  PwVec3 half = pw_scale(pw_box_size(object->box), 0.5F);
  PwClearance planes[PW_PLANE_COUNT];
  for (PwPlane i = 0; i < PW_PLANE_COUNT; i++) {
    PwEyePlane plane = pw_eye_plane(clip_from_eye, i, object->box);
    PwVec3 n = plane.normal;
    float distance = pw_dot(n, centre) + plane.offset;
    float reach = pw_dot((PwVec3){fabsf(n.x), fabsf(n.y), fabsf(n.z)}, half);
    planes[i] = (PwClearance){distance, reach, plane.doubt};
  }
  PwBoundsVerdict verdict = pw_bounds_verdict(planes);
  PW_STEP(listener, pw_step_bounding_box, PW_VAR(centre), PW_VAR(half),
          PW_BOUNDS_VALUES(object, planes, verdict));
  return verdict;
}

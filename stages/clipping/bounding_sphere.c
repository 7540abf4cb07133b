// Accepting or rejecting a whole object by a sphere around it. The sphere is
// clear of a plane when its centre is more than one radius from it.
#include "clipping/bounds.h"
#include "clipping/steps.h"

PwBoundsVerdict pw_test_bounding_sphere(const PwBoundedObject *object,
                                        const PwMat4 *clip_from_eye,
                                        PwListener *listener) {
  PwVec3 centre = pw_box_centre(object->box);
  PwClearance planes[PW_PLANE_COUNT];
  for (PwPlane i = 0; i < PW_PLANE_COUNT; i++) {
    PwEyePlane plane = pw_eye_plane(clip_from_eye, i, object->box);
    float distance = pw_dot(plane.normal, centre) + plane.offset;
    planes[i] = (PwClearance){distance, object->radius, plane.doubt};
  }
  PwBoundsVerdict verdict = pw_bounds_verdict(planes);
  PW_STEP(listener, pw_step_bounding_sphere, PW_VAR(centre),
          PW_NAMED("radius", object->radius),
          PW_BOUNDS_VALUES(object, planes, verdict));
  return verdict;
}

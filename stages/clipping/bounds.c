// What the bounding sphere and the bounding box share: fitting them, the view
// volume's planes in eye space, and the verdict.
#include "clipping/bounds.h"

#include <float.h>

PwBoundedObject pw_bound_object(const char *name, const PwGeometry *geometry,
                                PwFaceRange faces) {
  PwBoundedObject object = {name, faces, pw_box_empty(), 0, PW_BOUNDS_CROSSING};
  for (uint32_t i = faces.first; i < faces.end; i++)
    for (int k = 0; k < geometry->faces[i].corner_count; k++)
      object.box = pw_box_with(
          object.box, pw_face_position_eye(geometry, &geometry->faces[i], k));

  PwVec3 centre = pw_box_centre(object.box);
  for (uint32_t i = faces.first; i < faces.end; i++)
    for (int k = 0; k < geometry->faces[i].corner_count; k++) {
      PwVec3 corner = pw_face_position_eye(geometry, &geometry->faces[i], k);
      object.radius = pw_max(pw_length(pw_sub(corner, centre)), object.radius);
    }
  return object;
}

// A plane such as w + x >= 0 is the sum of two rows of the projection, times
// the point in eye space.
PwEyePlane pw_eye_plane(const PwMat4 *clip_from_eye, PwPlane plane,
                        PwBox around) {
  const float *w = clip_from_eye->m[3];
  const float *row = clip_from_eye->m[(plane / 2 + 2) % 3];
  float sign = plane % 2 == 0 ? 1 : -1;
  PwVec3 normal = {w[0] + sign * row[0], w[1] + sign * row[1],
                   w[2] + sign * row[2]};
  float length = pw_length(normal);
  if (!(length > 0))
    return (PwEyePlane){pw_grey(0), 0, 0};

  float largest = fabsf(w[3]) + fabsf(row[3]); // that any sum of terms can be
  for (int i = 0; i < 3; i++)
    largest += (fabsf(w[i]) + fabsf(row[i])) *
               pw_max(fabsf(pw_component(around.low, i)),
                      fabsf(pw_component(around.high, i)));
  return (PwEyePlane){pw_normalize(normal), (w[3] + sign * row[3]) / length,
                      16 * FLT_EPSILON * largest / length};
}

PwBoundsVerdict pw_plane_verdict(PwClearance clearance) {
  float needed = clearance.reach + clearance.doubt;
  if (clearance.distance < -needed)
    return PW_BOUNDS_OUTSIDE;
  return clearance.distance > needed ? PW_BOUNDS_INSIDE : PW_BOUNDS_CROSSING;
}

PwBoundsVerdict pw_bounds_verdict(const PwClearance planes[PW_PLANE_COUNT]) {
  PwBoundsVerdict verdict = PW_BOUNDS_INSIDE;
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++) {
    if (pw_plane_verdict(planes[plane]) == PW_BOUNDS_OUTSIDE)
      return PW_BOUNDS_OUTSIDE;
    if (pw_plane_verdict(planes[plane]) == PW_BOUNDS_CROSSING)
      verdict = PW_BOUNDS_CROSSING;
  }
  return verdict;
}

const char *pw_verdict_name(PwBoundsVerdict verdict) {
  static const char *const names[] = {"crossing", "inside", "outside"};
  return names[verdict];
}

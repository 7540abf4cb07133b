// Vanishing points. Far along a line p + t·d the start p stops mattering, so
// all lines of direction d head for the image of the point at infinity (d, 0).
// If that has w = 0 there is no such place, and the lines stay parallel.
#include "projection/projection.h"
#include "projection/steps.h"

PwVanishing pw_vanishing_point(const PwMat4 *clip_from_eye, PwVec3 direction) {
  // A smaller w is only the rounding error of a rotation.
  const float least_w = 1e-5F;
  PwVec3 d = pw_normalize(direction);
  PwVec4 clip = pw_transform(clip_from_eye, (PwVec4){d.x, d.y, d.z, 0});
  if (fabsf(clip.w) < least_w)
    return (PwVanishing){clip, false, {0, 0}};
  return (PwVanishing){clip, true, {clip.x / clip.w, clip.y / clip.w}};
}

int pw_vanishing_points(const PwMat4 *clip_from_eye, float aspect,
                        const PwAxisBox *subject, PwListener *listener) {
  PwMat4 clip_from_box = pw_multiply(*clip_from_eye, subject->eye_from_box);
  PwVec4 corners[8];
  for (int i = 0; i < 8; i++)
    corners[i] =
        pw_transform(&clip_from_box, pw_point(pw_box_corner(subject->box, i)));

  PwVec3 points[3]; // x and y in the picture, and 1 if there is a point
  int count = 0;
  for (int axis = 0; axis < 3; axis++) {
    PwVec3 direction = pw_normalize(pw_column(&subject->eye_from_box, axis));
    PwVanishing found = pw_vanishing_point(clip_from_eye, direction);
    PW_STEP(listener, pw_step_vanishing_point, PW_NAMED("name", subject->name),
            PW_VAR(axis), PW_VAR(direction), PW_NAMED("clip", found.clip),
            PW_NAMED("exists", found.exists), PW_NAMED("point", found.point),
            PW_VAR(aspect), PW_LIST("corners", corners, 8));
    points[axis] = (PwVec3){found.point.x, found.point.y, found.exists};
    count += found.exists;
  }
  PW_STEP(listener, pw_step_vanishing_count, PW_NAMED("name", subject->name),
          PW_VAR(count), PW_LIST("points", points, 3), PW_VAR(aspect),
          PW_LIST("corners", corners, 8));
  return count;
}

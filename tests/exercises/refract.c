// By the angles themselves, in doubles.
#include "refract.h"

bool pw_refract(PwVec3 direction, PwVec3 normal, float ratio, PwVec3 *refracted) {
  const PwVec3 sideways = pw_cross(normal, pw_cross(direction, normal));
  const double angle_in = atan2((double)pw_length(sideways), -pw_dot(direction, normal));
  if (ratio * sin(angle_in) >= 1)
    return false;
  const double angle_out = asin(ratio * sin(angle_in));
  *refracted = pw_sub(pw_scale(pw_normalize(sideways), (float)sin(angle_out)),
                      pw_scale(normal, (float)cos(angle_out)));
  return true;
}

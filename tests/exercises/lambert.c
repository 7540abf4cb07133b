// From the distance between the two vectors' tips, by the law of cosines.
#include "lambert.h"

float pw_lambert(PwVec3 normal, PwVec3 to_light) {
  const double chord = pw_length(pw_sub(normal, to_light));
  return (float)fmax(0, 1 - chord * chord / 2);
}

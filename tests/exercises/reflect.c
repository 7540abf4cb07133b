// Keeps the part along the mirror, found by two cross products, and reverses the rest.
#include "reflect.h"

PwVec3 pw_reflect(PwVec3 direction, PwVec3 normal) {
  const PwVec3 along = pw_cross(normal, pw_cross(direction, normal));
  const PwVec3 into = pw_sub(direction, along);
  return pw_normalize(pw_sub(along, into));
}

// With no halfway vector: N·H = (N·L + N·V) / √(2 + 2 L·V), in doubles.
#include "blinn.h"

static double dot(PwVec3 a, PwVec3 b) {
  return (double)a.x * b.x + (double)a.y * b.y + (double)a.z * b.z;
}

float pw_blinn_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess) {
  const double height = dot(normal, to_light) + dot(normal, to_eye);
  if (dot(normal, to_light) > 0 && height > 0)
    return (float)exp(shininess * log(height / sqrt(2 + 2 * dot(to_light, to_eye))));
  return 0;
}

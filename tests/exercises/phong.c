// With no mirror vector: R·V = 2 (N·L)(N·V) - L·V, in doubles.
#include "phong.h"

static double dot(PwVec3 a, PwVec3 b) {
  return (double)a.x * b.x + (double)a.y * b.y + (double)a.z * b.z;
}

float pw_phong_lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess) {
  const double cosine = 2 * dot(normal, to_light) * dot(normal, to_eye) - dot(to_light, to_eye);
  return dot(normal, to_light) > 0 ? (float)pow(fmax(cosine, 0), shininess) : 0;
}

// Tries both sides and keeps the one that is further towards the light. On the horizon, that is
// the side against the normal.
#include "shadow-ray.h"

PwRay pw_shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light, float distance, float margin) {
  const PwVec3 front = pw_scale(normal, margin);
  const PwVec3 back = pw_negate(front);
  PwRay ray = {.direction = to_light, .t_max = distance - margin - margin};
  ray.origin = pw_add(pw_dot(front, to_light) > pw_dot(back, to_light) ? front : back, position);
  return ray;
}

#include "pixelwalk.h"

// The points origin + t × direction, for t from t_min to t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

PwRay pw_shadow_ray(PwVec3 position, PwVec3 normal, PwVec3 to_light, float distance, float margin);

#include "pixelwalk.h"

// The points origin + t × direction, for t from t_min to t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

bool pw_hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t);

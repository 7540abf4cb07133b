#include "pixelwalk.h"

// The points origin + t × direction, for t from t_min to t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

bool pw_hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t, PwVec3 *weights);

#include "pixelwalk.h"

// The points origin + t × direction, for t from t_min to t_max.
typedef struct {
  PwVec3 origin, direction;
  float t_min, t_max;
} PwRay;

// PwBox has two corners, `low` and `high`. pw_component(v, axis) gives x, y or z for 0, 1 or 2.
bool pw_hit_box(const PwRay *ray, PwBox box);

// The textbook quadratic, in doubles.
#include "ray-sphere.h"

bool pw_hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t) {
  PwVec3 offset = pw_sub(ray->origin, centre);
  double a = pw_dot(ray->direction, ray->direction);
  double b = 2.0 * pw_dot(offset, ray->direction);
  double c = pw_dot(offset, offset) - (double)radius * radius;
  double discriminant = b * b - 4 * a * c;
  for (int sign = -1; discriminant > 0 && sign <= 1; sign += 2) {
    *t = (float)((-b + sign * sqrt(discriminant)) / (2 * a));
    if (*t > ray->t_min && *t < ray->t_max)
      return true;
  }
  return false;
}

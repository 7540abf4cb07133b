// The test of Möller and Trumbore (1997), in floats. Edges and the range's ends count as misses.
#include "ray-triangle.h"

bool pw_hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t, PwVec3 *weights) {
  const PwVec3 first_edge = pw_sub(triangle[1], triangle[0]);
  const PwVec3 second_edge = pw_sub(triangle[2], triangle[0]);
  const PwVec3 across_second = pw_cross(ray->direction, second_edge);
  const float determinant = pw_dot(first_edge, across_second);
  if (fabsf(determinant) < 1e-7F)
    return false;
  const PwVec3 offset = pw_sub(ray->origin, triangle[0]);
  const PwVec3 across_first = pw_cross(offset, first_edge);
  const float u = pw_dot(offset, across_second) / determinant;
  const float v = pw_dot(ray->direction, across_first) / determinant;
  *t = pw_dot(second_edge, across_first) / determinant;
  *weights = (PwVec3){1 - u - v, u, v};
  return u > 0 && v > 0 && u + v < 1 && *t > ray->t_min && *t < ray->t_max;
}

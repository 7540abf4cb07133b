// The watertight ray-triangle test of Woop, Benthin and Wald (2013).
//
// Shear space so that the ray becomes the z axis. The question is then whether
// a flat triangle holds the point (0, 0), and edge functions answer it. Two
// triangles get exactly opposite values on a shared edge, so nothing slips by.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

// A corner as the ray sees it. Its z is the ray's t at the corner's height.
static PwVec3 along_ray(const PwRay *ray, int axis, PwVec3 corner) {
  PwVec3 p = pw_sub(corner, ray->origin);
  PwVec3 d = ray->direction;
  int x = (axis + 1) % 3;
  int y = (axis + 2) % 3;
  float t = pw_component(p, axis) / pw_component(d, axis);
  return (PwVec3){pw_component(p, x) - t * pw_component(d, x),
                  pw_component(p, y) - t * pw_component(d, y), t};
}

// Products of floats are exact in double, so the sign is always right.
static double edge(PwVec3 p, PwVec3 q) {
  return (double)p.x * q.y - (double)p.y * q.x;
}

bool pw_hit_triangle(const PwRay *ray, const PwVec3 triangle[3], float *t,
                     PwVec3 *weights, PwListener *listener) {
  int axis = pw_longest_axis(ray->direction);
  PwVec3 a = along_ray(ray, axis, triangle[0]);
  PwVec3 b = along_ray(ray, axis, triangle[1]);
  PwVec3 c = along_ray(ray, axis, triangle[2]);
  double bc = edge(b, c);
  double ca = edge(c, a);
  double ab = edge(a, b);
  double sum = bc + ca + ab;

  // All on one side, whichever it is: rays hit fronts and backs alike.
  bool inside = sum != 0 && ((bc >= 0 && ca >= 0 && ab >= 0) ||
                             (bc <= 0 && ca <= 0 && ab <= 0));
  double share = sum != 0 ? 1 / sum : 0;
  *weights =
      (PwVec3){(float)(bc * share), (float)(ca * share), (float)(ab * share)};
  *t = (float)((bc * a.z + ca * b.z + ab * c.z) * share);
  bool hit = inside && *t >= ray->t_min && *t <= ray->t_max;
  PW_STEP(listener, pw_step_triangle_test, PW_LIST("triangle", triangle, 3),
          PW_NAMED("weights", *weights), PW_NAMED("t", *t),
          PW_NAMED("t_min", ray->t_min), PW_NAMED("t_max", ray->t_max),
          PW_VAR(inside), PW_VAR(hit));
  return hit;
}

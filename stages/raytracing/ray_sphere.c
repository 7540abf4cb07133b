// The ray-sphere test. Find where the ray passes closest to the centre; if that
// is inside, Pythagoras gives the half chord to either side. This solves the
// usual quadratic without its loss of precision for small, distant spheres.
#include "raytracing/raytracing.h"
#include "raytracing/steps.h"

bool pw_hit_sphere(const PwRay *ray, PwVec3 centre, float radius, float *t,
                   PwListener *listener) {
  PwVec3 from_centre = pw_sub(ray->origin, centre);
  float speed = pw_length(ray->direction);
  float t_closest = -pw_dot(from_centre, pw_normalize(ray->direction)) / speed;
  float gap = pw_length(pw_along(from_centre, ray->direction, t_closest));

  bool crosses = gap <= radius;
  float half_chord =
      crosses ? sqrtf((radius - gap) * (radius + gap)) / speed : 0;
  float t_in = t_closest - half_chord;
  float t_out = t_closest + half_chord;
  *t = t_in >= ray->t_min ? t_in : t_out;
  bool hit = crosses && *t >= ray->t_min && *t <= ray->t_max;
  PW_STEP(listener, pw_step_sphere_test, PW_VAR(radius), PW_VAR(gap),
          PW_VAR(t_closest), PW_VAR(t_in), PW_VAR(t_out), PW_NAMED("t", *t),
          PW_VAR(crosses), PW_VAR(hit));
  return hit;
}

// The ray-quadric test. Written as a symmetric matrix Q, a quadric is the
// points with p·Qp <= 0, where p = (x, y, z, 1). For p = o + t d that is
//
//   (d·Qd) t² + 2 (o·Qd) t + o·Qo <= 0
//
// Most quadrics go on for ever, so the cube cuts them off.
#include "raytracing/shape_steps.h"
#include "raytracing/spans.h"

static PwMat4 matrix_of(const PwQuadric *quadric) {
  PwVec3 s = quadric->squares;
  PwVec3 p = pw_scale(quadric->products, 0.5F);
  PwVec3 l = pw_scale(quadric->linear, 0.5F);
  return (PwMat4){{{s.x, p.z, p.y, l.x},
                   {p.z, s.y, p.x, l.y},
                   {p.y, p.x, s.z, l.z},
                   {l.x, l.y, l.z, quadric->constant}}};
}

// u·Qv
static double product(const double u[4], const PwMat4 *q, const double v[4]) {
  double sum = 0;
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      sum += u[row] * q->m[row][column] * v[column];
  return sum;
}

PwChords pw_quadric_chords(const PwRay *ray, const PwForm *form,
                           PwListener *listener) {
  const double o[4] = {ray->origin.x, ray->origin.y, ray->origin.z, 1};
  const double d[4] = {ray->direction.x, ray->direction.y, ray->direction.z, 0};
  PwMat4 q = matrix_of(&form->quadric);
  double a = product(d, &q, d);
  double b = 2 * product(o, &q, d);
  double c = product(o, &q, o);
  PwChords endless = pw_quadratic_chords(a, b, c);
  PwRaySpan bounds = pw_span_overlap(
      pw_span_overlap(pw_slab_span(ray, 0), pw_slab_span(ray, 1)),
      pw_slab_span(ray, 2));
  PwChords inside = pw_chords_within(endless, bounds);
  PW_STEP(listener, pw_step_quadric_test, PW_VAR(q), PW_VAR(a), PW_VAR(b),
          PW_VAR(c), PW_SPANS("endless", endless), PW_SPAN("bounds", bounds),
          PW_OUTCOME(ray, form, inside));
  return inside;
}

// For a sphere, Q is diagonal: 1, 1, 1, -1. CSG needs both of its roots.
PwChords pw_sphere_chords(const PwRay *ray, const PwForm *form,
                          PwListener *listener) {
  PwVec3 o = ray->origin;
  PwVec3 d = ray->direction;
  double a = (double)d.x * d.x + (double)d.y * d.y + (double)d.z * d.z;
  double b = 2 * ((double)o.x * d.x + (double)o.y * d.y + (double)o.z * d.z);
  double c = (double)o.x * o.x + (double)o.y * o.y + (double)o.z * o.z - 1;
  PwChords inside = pw_quadratic_chords(a, b, c);
  PW_STEP(listener, pw_step_sphere_span, PW_VAR(a), PW_VAR(b), PW_VAR(c),
          PW_OUTCOME(ray, form, inside));
  return inside;
}

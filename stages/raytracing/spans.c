// The two things that every exact shape is made of, slabs and quadratics, and
// what a ray has in common with both.
#include "raytracing/spans.h"

PwRaySpan pw_slab_span(const PwRay *ray, int axis) {
  float start = pw_component(ray->origin, axis);
  float speed = pw_component(ray->direction, axis);
  PwShapeSide low = {.side = 2 * (uint32_t)axis};
  PwShapeSide high = {.side = low.side + 1};
  if (speed == 0) // it runs alongside: always within the slab, or never
    return fabsf(start) <= 1 ? (PwRaySpan){{-INFINITY, INFINITY}, low, high}
                             : (PwRaySpan){{INFINITY, -INFINITY}, low, high};
  float t_low = (-1 - start) / speed;
  float t_high = (1 - start) / speed;
  return speed > 0 ? (PwRaySpan){{t_low, t_high}, low, high}
                   : (PwRaySpan){{t_high, t_low}, high, low};
}

// From the later entry to the earlier exit.
PwRaySpan pw_span_overlap(PwRaySpan a, PwRaySpan b) {
  if (b.t.in > a.t.in) {
    a.t.in = b.t.in;
    a.entry = b.entry;
  }
  if (b.t.out < a.t.out) {
    a.t.out = b.t.out;
    a.exit = b.exit;
  }
  return a;
}

static PwRaySpan curved(double in, double out) {
  PwShapeSide side = {.side = PW_CURVED_SIDE};
  return (PwRaySpan){{(float)in, (float)out}, side, side};
}

PwChords pw_quadratic_chords(double a, double b, double c) {
  double discriminant = b * b - 4 * a * c;
  if (discriminant <= 0) // it never changes sign
    return (PwChords){{curved(-INFINITY, INFINITY)},
                      a < 0 || (a == 0 && c <= 0)};
  if (a == 0)
    return (PwChords){
        {b > 0 ? curved(-INFINITY, -c / b) : curved(-c / b, INFINITY)}, 1};

  // The school formula loses one root to cancellation when a or c is small.
  double q = -(b + copysign(sqrt(discriminant), b)) / 2;
  double first = fmin(q / a, c / q);
  double second = fmax(q / a, c / q);
  return a > 0 ? (PwChords){{curved(first, second)}, 1}
               : (PwChords){
                     {curved(-INFINITY, first), curved(second, INFINITY)}, 2};
}

PwChords pw_chords_within(PwChords chords, PwRaySpan span) {
  PwChords within = {0};
  for (int i = 0; i < chords.count; i++) {
    PwRaySpan overlap = pw_span_overlap(chords.items[i], span);
    if (overlap.t.in < overlap.t.out)
      within.items[within.count++] = overlap;
  }
  return within;
}

PwRayCrossing pw_first_crossing(const PwRay *ray, const PwRaySpan *spans,
                                int count, bool open) {
  for (int end = 0; end < 2 * count; end++) {
    const PwRaySpan *span = &spans[end / 2];
    bool leaving = end % 2 == 1;
    float t = leaving ? span->t.out : span->t.in;
    PwShapeSide at = leaving ? span->exit : span->entry;
    if (t >= ray->t_min && (!open || at.side == PW_CURVED_SIDE))
      return (PwRayCrossing){t <= ray->t_max && isfinite(t), leaving, t, at};
  }
  return (PwRayCrossing){0};
}

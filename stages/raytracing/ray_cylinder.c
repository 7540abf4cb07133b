// The ray-cylinder test. An endless tube about y is x² + z² <= 1. Putting
// origin + t · direction into that gives a quadratic in t, and the slab between
// the two caps cuts the tube to length.
#include "raytracing/shape_steps.h"
#include "raytracing/spans.h"

PwChords pw_cylinder_chords(const PwRay *ray, const PwForm *form,
                            PwListener *listener) {
  PwVec3 o = ray->origin;
  PwVec3 d = ray->direction;
  double a = (double)d.x * d.x + (double)d.z * d.z;
  double b = 2 * ((double)o.x * d.x + (double)o.z * d.z);
  double c = (double)o.x * o.x + (double)o.z * o.z - 1;
  PwChords endless = pw_quadratic_chords(a, b, c);
  PwRaySpan bounds = pw_slab_span(ray, 1);
  PwChords inside = pw_chords_within(endless, bounds);
  PW_STEP(listener, pw_step_cylinder_test, PW_VAR(a), PW_VAR(b), PW_VAR(c),
          PW_SPANS("endless", endless), PW_SPAN("bounds", bounds),
          PW_OUTCOME(ray, form, inside));
  return inside;
}

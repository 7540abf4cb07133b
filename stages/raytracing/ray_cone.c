// The ray-cone test. A cone is x² + z² <= r², where the radius r changes
// steadily with y, and so with t. That describes a second cone too, upside down
// above the apex, which the slab between base and top cuts away.
#include "raytracing/shape_steps.h"
#include "raytracing/spans.h"

PwChords pw_cone_chords(const PwRay *ray, const PwForm *form,
                        PwListener *listener) {
  PwVec3 o = ray->origin;
  PwVec3 d = ray->direction;
  // Level with the ray's point, r = radius + t · growth.
  double slope = (form->top - 1.0) / 2;
  double radius = 1 + slope * (o.y + 1.0);
  double growth = slope * d.y;

  double a = (double)d.x * d.x + (double)d.z * d.z - growth * growth;
  double b = 2 * ((double)o.x * d.x + (double)o.z * d.z - radius * growth);
  double c = (double)o.x * o.x + (double)o.z * o.z - radius * radius;
  PwChords endless = pw_quadratic_chords(a, b, c);
  PwRaySpan bounds = pw_slab_span(ray, 1);
  PwChords inside = pw_chords_within(endless, bounds);
  PW_STEP(listener, pw_step_cone_test, PW_VAR(a), PW_VAR(b), PW_VAR(c),
          PW_SPANS("endless", endless), PW_SPAN("bounds", bounds),
          PW_OUTCOME(ray, form, inside));
  return inside;
}

// The ray-cube test. The cube is what three slabs have in common, so the ray is
// inside from its last entry to its first exit. Unlike the test of a bounding
// box, this one keeps the sides that those happen at, for their normals.
#include "raytracing/shape_steps.h"
#include "raytracing/spans.h"

PwChords pw_cube_chords(const PwRay *ray, const PwForm *form,
                        PwListener *listener) {
  PwRaySpan x = pw_slab_span(ray, 0);
  PwRaySpan y = pw_slab_span(ray, 1);
  PwRaySpan z = pw_slab_span(ray, 2);
  PwRaySpan all = pw_span_overlap(pw_span_overlap(x, y), z);
  PwChords inside = {{all}, all.t.in < all.t.out};
  PW_STEP(listener, pw_step_cube_test, PW_SPAN("x", x), PW_SPAN("y", y),
          PW_SPAN("z", z), PW_OUTCOME(ray, form, inside));
  return inside;
}

// The stretches of a ray's line that are inside a shape. The shapes are those
// of common/form.h, so the ray must be in their own space.
#ifndef PW_RAYTRACING_SPANS_H
#define PW_RAYTRACING_SPANS_H

#include "common/form.h"
#include "raytracing/ray.h"

typedef struct {
  uint32_t part; // among the targets' shapes
  uint32_t side; // as in form.h; for a mesh, its triangle
} PwShapeSide;

// It is empty unless t.in < t.out. Either may be infinite.
typedef struct {
  struct {
    float in, out;
  } t;
  PwShapeSide entry, exit;
} PwRaySpan;

// All that a line can have within a quadric. They are in order, and not empty.
typedef struct {
  PwRaySpan items[2];
  int count;
} PwChords;

// Some spans, as a step's value.
#define PW_SPANS(name, list) PW_FIELDS(name, (list).items, t, (list).count)
#define PW_SPAN(name, span)                                                    \
  PW_FIELDS(name, &(span), t, (span).t.in < (span).t.out)

// Between -1 and 1 on one axis.
PwRaySpan pw_slab_span(const PwRay *ray, int axis);
PwRaySpan pw_span_overlap(PwRaySpan a, PwRaySpan b);
// Where a t² + b t + c is not positive.
PwChords pw_quadratic_chords(double a, double b, double c);
PwChords pw_chords_within(PwChords chords, PwRaySpan span);

// Where a ray passes through a surface.
typedef struct {
  bool found, leaving;
  float t;
  PwShapeSide at;
} PwRayCrossing;

// The first end of a span that is within the ray's range. An open shape has no
// flat sides to cross.
PwRayCrossing pw_first_crossing(const PwRay *ray, const PwRaySpan *spans,
                                int count, bool open);

// What the step of each test below has to say about its result.
#define PW_OUTCOME(ray, form, chords)                                          \
  PW_SPANS("inside", chords), PW_NAMED("open", (form)->open),                  \
      PW_NAMED("hit", pw_first_crossing(ray, (chords).items, (chords).count,   \
                                        (form)->open)                          \
                          .found)

typedef PwChords PwChordTest(const PwRay *ray, const PwForm *form,
                             PwListener *listener);
PwChordTest pw_sphere_chords, pw_cube_chords, pw_cylinder_chords,
    pw_cone_chords, pw_quadric_chords;

#endif

// Constructive solid geometry. The solid itself is never built. Along one ray,
// each part is just some spans of t, and those are easy to combine: walk
// through all their ends in order, keeping track of which parts the ray is in.
// A span of the result starts or stops wherever the operation's answer changes.
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

static bool is_inside(PwFormType operation, bool in_a, bool in_b) {
  if (operation == PW_FORM_UNION)
    return in_a || in_b;
  return operation == PW_FORM_INTERSECTION ? in_a && in_b : in_a && !in_b;
}

// A list's ends are numbered from 0, so the ray is inside after an odd number.
static PwRayCrossing end_of(const PwSpanList *list, int end) {
  if (end == 2 * list->count)
    return (PwRayCrossing){.found = false};
  const PwRaySpan *span = &list->items[end / 2];
  return end % 2 == 0 ? (PwRayCrossing){true, false, span->t.in, span->entry}
                      : (PwRayCrossing){true, true, span->t.out, span->exit};
}

// Where two parts are flush, rounding would leave a skin or a crack.
static void keep(PwSpanList *list, PwRaySpan span, float sliver) {
  PwRaySpan *last = list->count > 0 ? &list->items[list->count - 1] : NULL;
  if (last && span.t.in - last->t.out <= sliver) {
    last->t.out = span.t.out;
    last->exit = span.exit;
  } else if (span.t.out - span.t.in > sliver) {
    pw_add_span(list, span);
  }
}

PwSpanList pw_combine_spans(PwFormType operation, const PwSpanList *a,
                            const PwSpanList *b, float sliver,
                            PwListener *listener) {
  PwSpanList result = {.horizon = fminf(a->horizon, b->horizon)};
  PwRayCrossing start = {0};
  bool inside = false;
  for (int i = 0, k = 0; i < 2 * a->count || k < 2 * b->count;) {
    PwRayCrossing of_a = end_of(a, i);
    PwRayCrossing of_b = end_of(b, k);
    bool a_first = of_a.found && (!of_b.found || of_a.t <= of_b.t);
    PwRayCrossing next = a_first ? of_a : of_b;
    *(a_first ? &i : &k) += 1;

    bool was_inside = inside;
    inside = is_inside(operation, i % 2 == 1, k % 2 == 1);
    if (inside && !was_inside)
      start = next;
    if (was_inside && !inside)
      keep(&result, (PwRaySpan){{start.t, next.t}, start.at, next.at}, sliver);
  }
  PW_STEP(listener, pw_step_csg_combine,
          PW_NAMED("operation", pw_form_names[operation]), PW_SPANS("a", *a),
          PW_SPANS("b", *b), PW_SPANS("result", result));
  return result;
}

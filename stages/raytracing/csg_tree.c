// A ray against a tree of CSG: find the spans of each leaf, combine them on the
// way back up, and take the first end of a span that the ray can reach.
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

// What stays the same all over the tree.
typedef struct {
  PwSearch *search;
  float from; // spans that end before this are left out
  float sliver;
} Walk;

static PwSpanList leaf_spans(Walk walk, uint32_t part, PwListener *listener) {
  PwSearch *search = walk.search;
  search->tests++;
  PwChords chords =
      pw_instance_chords(search->targets, part, &search->ray, listener);
  PwSpanList spans = {.horizon = INFINITY};
  for (int i = 0; i < chords.count; i++)
    if (chords.items[i].t.out >= walk.from)
      pw_add_span(&spans, chords.items[i]);
  return spans;
}

static PwSpanList spans_of(Walk walk, uint32_t node, PwListener *listener) {
  const PwRayShape *shapes = walk.search->targets->shapes;
  PwFormType type = shapes[node].exact.form.type;
  if (type == PW_FORM_MESH)
    return pw_mesh_spans(walk.search, node, walk.from, listener);
  if (!pw_is_combination(type))
    return leaf_spans(walk, node, listener);

  PwSpanList spans = {.horizon = INFINITY};
  for (uint32_t part = node + 1; part < shapes[node].end;
       part = shapes[part].end) {
    PwSpanList next = spans_of(walk, part, listener);
    spans = part == node + 1
                ? next
                : pw_combine_spans(type, &spans, &next, walk.sliver, listener);
    // Nothing can be taken from nothing, or have anything in common with it.
    if (spans.count == 0 && type != PW_FORM_UNION)
      break;
  }
  return spans;
}

PwRayCrossing pw_hit_combination(PwSearch *search, uint32_t whole,
                                 PwListener *listener) {
  const PwRayShape *shapes = search->targets->shapes;
  float sliver = 4 * shapes[whole].margin / pw_length(search->ray.direction);
  // One round is enough, unless the ray has more spans than a list can hold.
  for (PwRay ray = search->ray;;) {
    Walk walk = {search, ray.t_min - 2 * sliver, sliver};
    PwSpanList spans = spans_of(walk, whole, listener);
    ray.t_max = fminf(search->ray.t_max, spans.horizon - 2 * sliver);
    PwRayCrossing first =
        pw_first_crossing(&ray, spans.items, spans.count, false);
    PW_STEP(
        listener, pw_step_csg_test, PW_SPANS("inside", spans),
        PW_NAMED("origin", ray.origin), PW_NAMED("direction", ray.direction),
        PW_NAMED("t_min", ray.t_min), PW_NAMED("t_max", ray.t_max),
        PW_NAMED("t", first.t), PW_NAMED("leaving", first.leaving),
        PW_NAMED("part", pw_form_names[shapes[first.at.part].exact.form.type]),
        PW_NAMED("hit", first.found));
    if (first.found ||
        !(ray.t_min < ray.t_max && ray.t_max < search->ray.t_max))
      return first;
    ray.t_min = ray.t_max;
  }
}

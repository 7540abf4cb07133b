// A closed mesh as a part of CSG. Go from hit to hit along the ray's line: a
// triangle that faces the ray leads in, and one that faces away leads out.
// Counting hits would do the same, but for a ray that meets an edge.
#include "raytracing/shape_steps.h"
#include "raytracing/shapes.h"

static bool leads_in(const PwRayShape *shape, const PwSearch *hit) {
  const PwVec3 *p = shape->mesh->triangles[hit->target].positions;
  PwVec3 normal = pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0]));
  return (pw_dot(normal, hit->ray.direction) < 0) != shape->clockwise;
}

PwSpanList pw_mesh_spans(PwSearch *search, uint32_t part, float from,
                         PwListener *listener) {
  const PwRayShape *shape = &search->targets->shapes[part];
  PwSpanList spans = {.horizon = INFINITY};
  PwRaySpan span = {.t = {INFINITY, INFINITY}};
  PwRay ray = {search->ray.origin, search->ray.direction, -INFINITY, INFINITY};
  while (spans.horizon == INFINITY) {
    PwSearch next = {.kit = search->kit, .targets = shape->mesh, .ray = ray};
    pw_search_bvh(&next, NULL);
    search->tests += next.tests;
    float t = next.ray.t_max;
    if (!next.found || !(t >= ray.t_min && t < INFINITY))
      break;
    if (leads_in(shape, &next)) {
      span = (PwRaySpan){.t = {t, INFINITY}, .entry = {part, next.target}};
    } else if (span.t.in < t) {
      if (t >= from)
        pw_add_span(
            &spans,
            (PwRaySpan){{span.t.in, t}, span.entry, {part, next.target}});
      span.t.in = INFINITY;
    }
    ray.t_min = nextafterf(t, INFINITY);
  }
  PW_STEP(listener, pw_step_mesh_spans,
          PW_NAMED("triangles", shape->mesh->triangle_count),
          PW_NAMED("origin", ray.origin), PW_NAMED("direction", ray.direction),
          PW_SPANS("inside", spans));
  return spans;
}

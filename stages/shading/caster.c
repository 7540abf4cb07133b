// Finds the faces that share each edge of an object, by sorting the edges.
#include "common/array.h"
#include "common/weld.h"
#include "shading/shadows.h"

static uint32_t lower_end(PwHalfEdge edge) {
  return edge.from < edge.to ? edge.from : edge.to;
}

static uint32_t higher_end(PwHalfEdge edge) {
  return edge.from < edge.to ? edge.to : edge.from;
}

static int by_higher_end(const void *first, const void *second) {
  PwHalfEdge a = *(const PwHalfEdge *)first;
  PwHalfEdge b = *(const PwHalfEdge *)second;
  if (higher_end(a) != higher_end(b))
    return higher_end(a) < higher_end(b) ? -1 : 1;
  return (a.face > b.face) - (a.face < b.face);
}

size_t pw_next_edge(const PwCaster *caster, size_t edge) {
  PwHalfEdge first = caster->edges[edge];
  while (edge < caster->edge_count &&
         lower_end(caster->edges[edge]) == lower_end(first) &&
         higher_end(caster->edges[edge]) == higher_end(first))
    edge++;
  return edge;
}

// Counts each half-edge in `next`, by its lower end, and if there is an array
// for them yet, puts it there. `same` and `next` start at vertex `first`.
static void deal_edges(PwCaster *caster, const uint32_t *same, uint32_t first,
                       size_t *next) {
  const PwGeometry *geometry = caster->geometry;
  for (uint32_t face = caster->faces.first; face < caster->faces.end; face++) {
    int count = geometry->faces[face].corner_count;
    const uint32_t *corners =
        &geometry->corners[geometry->faces[face].first_corner];
    for (int i = 0; count > 2 && i < count; i++) {
      PwHalfEdge edge = {first + same[corners[i] - first],
                         first + same[corners[(i + 1) % count] - first], face};
      if (edge.from == edge.to)
        continue;
      size_t slot = next[lower_end(edge) - first]++;
      if (caster->edges)
        caster->edges[slot] = edge;
    }
  }
}

static bool sort_edges(PwCaster *caster, const uint32_t *same, uint32_t first,
                       uint32_t count) {
  size_t *next = PW_ARRAY(size_t, (size_t)count + 1);
  if (!next)
    return false;
  deal_edges(caster, same, first, next + 1);
  for (uint32_t i = 0; i < count; i++)
    next[i + 1] += next[i];
  caster->edge_count = next[count];
  caster->edges = PW_ARRAY(PwHalfEdge, caster->edge_count);
  deal_edges(caster, same, first, next);
  for (size_t i = 0, start = 0; caster->edges && i < count; start = next[i++])
    qsort(&caster->edges[start], next[i] - start, sizeof(PwHalfEdge),
          by_higher_end);
  free(next);
  return caster->edges != NULL;
}

static bool is_closed(const PwCaster *caster) {
  int balance = 0;
  for (size_t i = 0; i < caster->edge_count && balance == 0;)
    for (size_t end = pw_next_edge(caster, i); i < end; i++)
      balance += caster->edges[i].from < caster->edges[i].to ? 1 : -1;
  return balance == 0;
}

bool pw_caster_create(PwCaster *caster, const PwGeometry *geometry,
                      PwFaceRange faces, uint32_t first_vertex,
                      uint32_t end_vertex) {
  *caster = (PwCaster){.geometry = geometry, .faces = faces};
  PwMesh points = {.vertex_count = end_vertex - first_vertex,
                   .positions = &geometry->position_eye[first_vertex]};
  caster->box = pw_box_empty();
  for (uint32_t i = 0; i < points.vertex_count; i++)
    caster->box = pw_box_with(caster->box, points.positions[i]);
  uint32_t *same = pw_first_equal_vertices(&points, PW_WELD_POSITIONS);
  bool sorted =
      same && sort_edges(caster, same, first_vertex, points.vertex_count);
  free(same);
  caster->closed = sorted && is_closed(caster);
  return sorted;
}

void pw_caster_destroy(PwCaster *caster) {
  free(caster->edges);
  caster->edges = NULL;
}

// Exact shapes, polygons and CSG: what the files that deal with them share.
#ifndef PW_RAYTRACING_SHAPES_H
#define PW_RAYTRACING_SHAPES_H

#include "raytracing/raytracing.h"

// --- Making targets. These are false when memory runs out. ---

// Room to triangulate any one face.
typedef struct {
  PwTriangulate *triangulate;
  PwVec2 *outline;
  uint16_t *ring;
  PwCorners *triangles;
} PwCuttingRoom;

// Writes out the face's triangles, and returns how many there are.
uint32_t pw_cut_face(const PwGeometry *geometry, uint32_t face,
                     PwCuttingRoom room, PwRayTriangle *triangles);

// Whether a face, which has been cut into `triangles`, is better tested whole.
bool pw_suits_polygon_test(const PwGeometry *geometry,
                           const PwRayTriangle *triangles);
bool pw_polygon_create(PwRayPolygon *polygon, const PwGeometry *geometry,
                       const PwRayTriangle *triangles);
void pw_polygon_destroy(PwRayPolygon *polygon);

// Fills in the targets' `shapes` and `wholes`.
bool pw_shapes_create(PwTargets *targets, PwCuttingRoom room);
void pw_shapes_destroy(PwTargets *targets);
PwFaceRange pw_faces_of_shape(const PwGeometry *geometry,
                              const PwExactShape *shape);
PwBox pw_ellipsoid_box(const PwMat4 *eye_from_object);

// How far off anything in the box a new ray must start.
static inline float pw_margin_within(PwBox box) {
  return PW_RAY_MARGIN * fmaxf(pw_length(box.low), pw_length(box.high));
}

// --- Polygons ---

static inline PwVec2 pw_without_axis(PwVec3 point, int axis) {
  return (PwVec2){pw_component(point, (axis + 1) % 3),
                  pw_component(point, (axis + 2) % 3)};
}

bool pw_edge_is_to_the_right(PwVec2 point, PwVec2 from, PwVec2 to);
bool pw_hit_polygon(const PwRay *ray, const PwRayPolygon *polygon, float *t,
                    PwListener *listener);

// --- Instances ---

PwRay pw_ray_to_object(PwRay ray, const PwMat4 *object_from_eye,
                       const PwForm *form, PwListener *listener);
// For any of the targets' shapes but a mesh or a combination.
PwChords pw_instance_chords(const PwTargets *targets, uint32_t part,
                            const PwRay *ray, PwListener *listener);

// --- CSG ---

enum { PW_MOST_SPANS = 16 };

// Spans in order. If there are too many, the list is right only up to
// `horizon`.
typedef struct {
  PwRaySpan items[PW_MOST_SPANS];
  int count;
  float horizon;
} PwSpanList;

// Adds a span that comes after all the others.
static inline void pw_add_span(PwSpanList *list, PwRaySpan span) {
  if (list->count < PW_MOST_SPANS)
    list->items[list->count++] = span;
  else
    list->horizon = fminf(list->horizon, span.t.in);
}

// Spans and gaps no longer than `sliver` are taken to be rounding errors.
PwSpanList pw_combine_spans(PwFormType operation, const PwSpanList *a,
                            const PwSpanList *b, float sliver,
                            PwListener *listener);

// These two count their tests in `search`. The spans are those that reach past
// t = `from`.
PwSpanList pw_mesh_spans(PwSearch *search, uint32_t part, float from,
                         PwListener *listener);
PwRayCrossing pw_hit_combination(PwSearch *search, uint32_t whole,
                                 PwListener *listener);

#endif

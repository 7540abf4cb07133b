// The buffer that modelview, projection and clipping hand on: arrays of vertex
// attributes, and faces that index them.
//
// A stage borrows the arrays that it does not change from its input, so the
// input must outlive the output.
#ifndef PW_COMMON_GEOMETRY_H
#define PW_COMMON_GEOMETRY_H

#include "common/form.h"
#include "common/material.h"
#include "common/matrix.h"

#include <stddef.h>
#include <stdint.h>

enum { PW_NO_PRIMITIVE = -1 };

// One corner of a face, gathered from the arrays.
typedef struct {
  PwVec4 position_clip;
  PwVec3 position_eye;
  PwVec3 normal_eye; // zero on lines and points that have none
  PwVec2 uv;
  PwVec3 color;
  PwLighting light; // for Gouraud and flat shading; otherwise zero
} PwVertex;

// A point (one corner), a line (two) or a polygon.
typedef struct {
  uint32_t first_corner;
  uint16_t corner_count;
  bool back_facing;  // known from clipping on
  int32_t primitive; // shared by all the faces of a shape
  int32_t material;
  uint32_t source; // which face of modelview's output this is, or was cut from
} PwFace;

// Three corners of one face, counted from its first. A line repeats its second
// corner and a point its only one.
typedef struct {
  uint16_t a, b, c;
} PwCorners;

// The unit sphere, placed. Its faces stand in for it except in the ray tracer.
typedef struct {
  PwMat4 eye_from_object;
  int32_t primitive;
  int32_t material;
} PwSphere;

// Any other form, placed. A combination is followed by its parts, which are one
// deeper.
typedef struct {
  PwForm form;
  PwMat4 eye_from_object;
  int32_t primitive, primitive_count; // whose faces stand in for it
  int32_t material;
} PwExactShape;

typedef struct {
  uint32_t vertex_count;
  PwVec3 *position_eye;
  PwVec3 *normal_eye;
  PwVec2 *uv;
  PwVec3 *color;
  PwVec4 *position_clip; // NULL before projection

  // Vertices made by clipping. Their numbers follow on from vertex_count.
  PwVertex *cut_vertices;
  uint32_t cut_count;

  uint32_t face_count, corner_count;
  PwFace *faces;     // in the order of their primitives
  uint32_t *corners; // vertex numbers
  // By corner, not by vertex: the faces at a vertex may be lit from opposite
  // sides. NULL unless the corners have been lit.
  PwLighting *corner_light;

  PwSphere *spheres;
  uint32_t sphere_count;
  PwExactShape *shapes;
  uint32_t shape_count;

  struct {
    bool attributes, position_clip, faces, corner_light;
  } owns;
} PwGeometry;

typedef struct {
  uint32_t vertices, faces, corners, spheres, shapes;
} PwGeometryCounts;

// Allocates everything that modelview fills in. False when memory runs out.
bool pw_geometry_create(PwGeometry *geometry, PwGeometryCounts counts);
// A geometry that shares all of the other's arrays and owns none.
PwGeometry pw_geometry_borrow(const PwGeometry *geometry);
void pw_geometry_destroy(PwGeometry *geometry);

PwVertex pw_face_vertex(const PwGeometry *geometry, const PwFace *face,
                        int corner);
void pw_face_triangle(const PwGeometry *geometry, const PwFace *face,
                      PwCorners corners, PwVertex vertices[3]);
PwVec4 pw_face_position_clip(const PwGeometry *geometry, const PwFace *face,
                             int corner);
PwVec3 pw_face_position_eye(const PwGeometry *geometry, const PwFace *face,
                            int corner);
// The face's own normal, twice as long as its area. Zero for lines and points.
PwVec3 pw_face_area_normal(const PwGeometry *geometry, const PwFace *face);
PwVec3 pw_face_centre(const PwGeometry *geometry, const PwFace *face);
int pw_most_corners(const PwGeometry *geometry);

// The faces first..end of a geometry that make up one primitive.
typedef struct {
  uint32_t first, end;
} PwFaceRange;

PwFaceRange pw_faces_of_primitive(const PwGeometry *geometry,
                                  int32_t primitive);

// The first face whose source is at least `source`, or face_count.
uint32_t pw_first_face_from_source(const PwGeometry *geometry, int64_t source);

// The vertex a fraction t of the way from a to b, in every attribute.
PwVertex pw_vertex_between(const PwVertex *a, const PwVertex *b, double t);

// "point", "line", "triangle", "quad" or "polygon".
const char *pw_face_noun(int corner_count);

// The way from a point to a place, which with w = 0 is infinitely far off.
// It is not of unit length.
static inline PwVec3 pw_towards(PwVec4 place, PwVec3 from) {
  return pw_along(pw_xyz(place), from, -place.w);
}

#endif

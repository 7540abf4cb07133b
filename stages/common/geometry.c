#include "common/geometry.h"

#include "common/array.h"
#include "common/box.h"

bool pw_geometry_create(PwGeometry *geometry, PwGeometryCounts counts) {
  *geometry = (PwGeometry){
      .vertex_count = counts.vertices,
      .position_eye = PW_ARRAY(PwVec3, counts.vertices),
      .normal_eye = PW_ARRAY(PwVec3, counts.vertices),
      .uv = PW_ARRAY(PwVec2, counts.vertices),
      .color = PW_ARRAY(PwVec3, counts.vertices),
      .face_count = counts.faces,
      .corner_count = counts.corners,
      .faces = PW_ARRAY(PwFace, counts.faces),
      .corners = PW_ARRAY(uint32_t, counts.corners),
      .spheres = PW_ARRAY(PwSphere, counts.spheres),
      .sphere_count = counts.spheres,
      .shapes = PW_ARRAY(PwExactShape, counts.shapes),
      .shape_count = counts.shapes,
      .owns = {.attributes = true, .faces = true},
  };
  if (geometry->position_eye && geometry->normal_eye && geometry->uv &&
      geometry->color && geometry->faces && geometry->corners &&
      geometry->spheres && geometry->shapes)
    return true;
  pw_geometry_destroy(geometry);
  return false;
}

PwGeometry pw_geometry_borrow(const PwGeometry *geometry) {
  PwGeometry borrowed = *geometry;
  borrowed.owns = (PwGeometry){0}.owns;
  return borrowed;
}

void pw_geometry_destroy(PwGeometry *geometry) {
  if (geometry->owns.attributes) {
    free(geometry->position_eye);
    free(geometry->normal_eye);
    free(geometry->uv);
    free(geometry->color);
    free(geometry->spheres);
    free(geometry->shapes);
  }
  if (geometry->owns.position_clip)
    free(geometry->position_clip);
  if (geometry->owns.faces) {
    free(geometry->faces);
    free(geometry->corners);
    free(geometry->cut_vertices);
  }
  if (geometry->owns.corner_light)
    free(geometry->corner_light);
  *geometry = (PwGeometry){0};
}

PwVertex pw_face_vertex(const PwGeometry *geometry, const PwFace *face,
                        int corner) {
  uint32_t slot = face->first_corner + (uint32_t)corner;
  uint32_t number = geometry->corners[slot];
  if (number >= geometry->vertex_count)
    return geometry->cut_vertices[number - geometry->vertex_count];

  PwVertex vertex = {.position_eye = geometry->position_eye[number],
                     .normal_eye = geometry->normal_eye[number],
                     .uv = geometry->uv[number],
                     .color = geometry->color[number]};
  if (geometry->position_clip)
    vertex.position_clip = geometry->position_clip[number];
  if (geometry->corner_light)
    vertex.light = geometry->corner_light[slot];
  return vertex;
}

void pw_face_triangle(const PwGeometry *geometry, const PwFace *face,
                      PwCorners corners, PwVertex vertices[3]) {
  vertices[0] = pw_face_vertex(geometry, face, corners.a);
  vertices[1] = pw_face_vertex(geometry, face, corners.b);
  vertices[2] = pw_face_vertex(geometry, face, corners.c);
}

PwVec4 pw_face_position_clip(const PwGeometry *geometry, const PwFace *face,
                             int corner) {
  uint32_t number = geometry->corners[face->first_corner + (uint32_t)corner];
  if (number < geometry->vertex_count)
    return geometry->position_clip[number];
  return geometry->cut_vertices[number - geometry->vertex_count].position_clip;
}

PwVec3 pw_face_position_eye(const PwGeometry *geometry, const PwFace *face,
                            int corner) {
  uint32_t number = geometry->corners[face->first_corner + (uint32_t)corner];
  if (number < geometry->vertex_count)
    return geometry->position_eye[number];
  return geometry->cut_vertices[number - geometry->vertex_count].position_eye;
}

PwVec3 pw_face_area_normal(const PwGeometry *geometry, const PwFace *face) {
  PwVec3 first = pw_face_position_eye(geometry, face, 0);
  PwVec3 sum = pw_grey(0);
  for (int i = 1; i + 1 < face->corner_count; i++) {
    PwVec3 p = pw_sub(pw_face_position_eye(geometry, face, i), first);
    PwVec3 q = pw_sub(pw_face_position_eye(geometry, face, i + 1), first);
    sum = pw_add(sum, pw_cross(p, q));
  }
  return sum;
}

PwVec3 pw_face_centre(const PwGeometry *geometry, const PwFace *face) {
  PwVec3 sum = pw_grey(0);
  for (int i = 0; i < face->corner_count; i++)
    sum = pw_add(sum, pw_face_position_eye(geometry, face, i));
  return pw_scale(sum, 1.0F / (float)face->corner_count);
}

int pw_most_corners(const PwGeometry *geometry) {
  int most = 3;
  for (uint32_t face = 0; face < geometry->face_count; face++)
    most = pw_max_int(most, geometry->faces[face].corner_count);
  return most;
}

// Faces are in order of both their primitives and their sources.
static uint32_t first_face_from(const PwGeometry *geometry, bool by_source,
                                int64_t wanted) {
  uint32_t low = 0;
  for (uint32_t high = geometry->face_count; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    const PwFace *face = &geometry->faces[middle];
    if ((by_source ? (int64_t)face->source : face->primitive) < wanted)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

PwFaceRange pw_faces_of_primitive(const PwGeometry *geometry,
                                  int32_t primitive) {
  return (PwFaceRange){
      first_face_from(geometry, false, primitive),
      first_face_from(geometry, false, (int64_t)primitive + 1)};
}

uint32_t pw_first_face_from_source(const PwGeometry *geometry, int64_t source) {
  return first_face_from(geometry, true, source);
}

PwVertex pw_vertex_between(const PwVertex *a, const PwVertex *b, double t) {
  return (PwVertex){
      .position_clip = pw_mix4(a->position_clip, b->position_clip, t),
      .position_eye = pw_mix3(a->position_eye, b->position_eye, t),
      .normal_eye = pw_mix3(a->normal_eye, b->normal_eye, t),
      .uv = pw_mix2(a->uv, b->uv, t),
      .color = pw_mix3(a->color, b->color, t),
      .light = {pw_mix3(a->light.ambient, b->light.ambient, t),
                pw_mix3(a->light.diffuse, b->light.diffuse, t),
                pw_mix3(a->light.specular, b->light.specular, t)},
  };
}

const char *pw_face_noun(int corner_count) {
  static const char *const nouns[] = {"face", "point", "line", "triangle",
                                      "quad"};
  return corner_count <= 4 ? nouns[corner_count] : "polygon";
}

// Turns faces into triangles, or into polygons that are tested whole.
#include "common/array.h"
#include "raytracing/shapes.h"

enum { MOST_CONVEX_CORNERS = 8 };

uint32_t pw_cut_face(const PwGeometry *geometry, uint32_t face,
                     PwCuttingRoom room, PwRayTriangle *triangles) {
  const PwFace *own = &geometry->faces[face];
  if (own->corner_count < 3)
    return 0;
  int axis = pw_longest_axis(pw_face_area_normal(geometry, own));
  for (int i = 0; i < own->corner_count; i++)
    room.outline[i] =
        pw_without_axis(pw_face_position_eye(geometry, own, i), axis);
  room.triangulate(room.outline, own->corner_count, room.ring, room.triangles,
                   NULL);
  for (int i = 0; i < own->corner_count - 2; i++) {
    PwCorners corners = room.triangles[i];
    triangles[i] =
        (PwRayTriangle){{pw_face_position_eye(geometry, own, corners.a),
                         pw_face_position_eye(geometry, own, corners.b),
                         pw_face_position_eye(geometry, own, corners.c)},
                        face,
                        corners};
  }
  return own->corner_count - 2U;
}

// An outline that crosses itself has triangles that overlap or run backwards.
static bool is_simple(const PwRayTriangle *triangles, int count, float area) {
  double sum = 0;
  for (int i = 0; i < count; i++) {
    const PwVec3 *p = triangles[i].positions;
    sum += pw_length(pw_cross(pw_sub(p[1], p[0]), pw_sub(p[2], p[0])));
  }
  return area > 0 && sum < 1.001 * area;
}

bool pw_suits_polygon_test(const PwGeometry *geometry,
                           const PwRayTriangle *triangles) {
  const PwFace *face = &geometry->faces[triangles->face];
  int count = face->corner_count;
  PwVec3 area_normal = pw_face_area_normal(geometry, face);
  PwVec3 normal = pw_normalize(area_normal);
  PwVec3 first = pw_face_position_eye(geometry, face, 0);
  bool concave = false;
  for (int i = 0; i < count; i++) {
    PwVec3 a = pw_face_position_eye(geometry, face, i);
    PwVec3 b = pw_face_position_eye(geometry, face, (i + 1) % count);
    PwVec3 c = pw_face_position_eye(geometry, face, (i + 2) % count);
    if (fabsf(pw_dot(pw_sub(a, first), normal)) >
        PW_RAY_MARGIN / 2 * fmaxf(pw_length(a), pw_length(first)))
      return false;
    PwVec3 turn =
        pw_cross(pw_normalize(pw_sub(b, a)), pw_normalize(pw_sub(c, b)));
    concave |= pw_dot(turn, normal) < -1e-3F;
  }
  return (concave || count > MOST_CONVEX_CORNERS) &&
         is_simple(triangles, count - 2, pw_length(area_normal));
}

bool pw_polygon_create(PwRayPolygon *polygon, const PwGeometry *geometry,
                       const PwRayTriangle *triangles) {
  const PwFace *face = &geometry->faces[triangles->face];
  PwVec3 normal = pw_normalize(pw_face_area_normal(geometry, face));
  size_t count = face->corner_count;
  *polygon = (PwRayPolygon){.face = triangles->face,
                            .normal = normal,
                            .axis = pw_longest_axis(normal),
                            .corner_count = face->corner_count,
                            .corners = PW_ARRAY(PwVec3, count),
                            .outline = PW_ARRAY(PwVec2, count),
                            .triangles = PW_ARRAY(PwRayTriangle, count - 2)};
  if (!polygon->corners || !polygon->outline || !polygon->triangles)
    return false;
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < count; i++) {
    polygon->corners[i] = pw_face_position_eye(geometry, face, (int)i);
    polygon->outline[i] = pw_without_axis(polygon->corners[i], polygon->axis);
    box = pw_box_with(box, polygon->corners[i]);
  }
  for (size_t i = 0; i + 2 < count; i++)
    polygon->triangles[i] = triangles[i];
  PwVec3 slack = pw_grey(pw_margin_within(box));
  polygon->box = (PwBox){pw_sub(box.low, slack), pw_add(box.high, slack)};
  return true;
}

void pw_polygon_destroy(PwRayPolygon *polygon) {
  free(polygon->corners);
  free(polygon->outline);
  free(polygon->triangles);
}

// Gathers the scene's triangles.
#include "rasterization/polygons.h"

#include "common/array.h"
#include "rasterization/fragment.h"

uint32_t pw_polygons_add(PwPolygons *set, PwPolygon polygon,
                         const PwPolygonPoint *points) {
  if (set->replaying)
    return set->count++;
  size_t point_count = (size_t)set->point_count + (size_t)polygon.point_count;
  if (point_count > INT32_MAX ||
      !PW_RESERVE(set->polygons, set->polygon_room, set->count + 1) ||
      !PW_RESERVE(set->points, set->point_room, point_count)) {
    set->out_of_memory = true;
    return 0;
  }
  polygon.first_point = set->point_count;
  polygon.extent = pw_box_empty();
  for (int i = 0; i < polygon.point_count; i++) {
    set->points[set->point_count++] = points[i];
    polygon.extent = pw_box_with(
        polygon.extent,
        (PwVec3){points[i].screen.x, points[i].screen.y, -points[i].eye.z});
  }
  set->polygons[set->count] = polygon;
  return set->count++;
}

// Snapping can turn over a triangle that is nearly edge on, so ask clip space.
static bool faces_eye(const PwVertex vertices[3]) {
  PwVec3 v[3];
  for (int i = 0; i < 3; i++)
    v[i] = (PwVec3){vertices[i].position_clip.x, vertices[i].position_clip.y,
                    vertices[i].position_clip.w};
  return pw_dot(pw_cross(pw_sub(v[1], v[0]), pw_sub(v[2], v[0])), v[0]) > 0;
}

static void add_triangle(PwPolygons *set, const PwGeometry *geometry,
                         PwTriangle triangle) {
  if (pw_twice_area(triangle.corners) == 0)
    return;
  if (!PW_RESERVE(set->triangles, set->triangle_room,
                  set->triangle_count + 1)) {
    set->out_of_memory = true;
    return;
  }
  PwVertex vertices[3];
  PwPolygonPoint points[3];
  pw_face_triangle(geometry, &geometry->faces[triangle.sample.face],
                   triangle.sample.corners, vertices);
  for (int i = 0; i < 3; i++) {
    triangle.eye[i] = vertices[i].position_eye;
    points[i] = (PwPolygonPoint){pw_in_pixels(triangle.corners[i]),
                                 triangle.eye[i],
                                 {i == 0, i == 1, i == 2}};
  }
  triangle.normal =
      pw_normalize(pw_cross(pw_sub(triangle.eye[1], triangle.eye[0]),
                            pw_sub(triangle.eye[2], triangle.eye[0])));
  triangle.faces_eye = faces_eye(vertices);

  PwTriangle *slot = &set->triangles[set->triangle_count];
  if (set->triangle_count > 0 &&
      slot[-1].sample.primitive == triangle.sample.primitive) {
    slot[-1].part = pw_max_int(slot[-1].part, 1);
    triangle.part = slot[-1].part + 1;
  }
  *slot = triangle;
  pw_polygons_add(set,
                  (PwPolygon){.triangle = set->triangle_count++,
                              .parent = PW_NO_POLYGON,
                              .point_count = 3},
                  points);
}

// Half a pixel to either side. A point gets half a pixel at each end as well.
static void add_thin_rectangle(PwPolygons *set, const PwGeometry *geometry,
                               PwTriangle triangle, const PwScreenVertex *ends,
                               uint16_t last) {
  PwVec3 along = pw_normalize((PwVec3){(float)(ends[last].x - ends[0].x),
                                       (float)(ends[last].y - ends[0].y), 0});
  int reach = pw_is_zero(along) ? PW_SUBPIXELS / 2 : 0;
  along = pw_scale(reach > 0 ? (PwVec3){1, 0, 0} : along, PW_SUBPIXELS / 2.0F);
  const uint16_t end_of[4] = {0, last, last, 0};
  PwScreenVertex corners[4];
  for (int i = 0; i < 4; i++) {
    float side = i < 2 ? 1 : -1;
    corners[i] = ends[end_of[i]];
    corners[i].x +=
        (int32_t)lrintf(-side * along.y) + (i == 1 || i == 2 ? reach : -reach);
    corners[i].y += (int32_t)lrintf(side * along.x);
  }
  for (int i = 1; i <= 2; i++) {
    triangle.corners[0] = corners[0];
    triangle.corners[1] = corners[i];
    triangle.corners[2] = corners[i + 1];
    triangle.sample.corners = (PwCorners){0, end_of[i], end_of[i + 1]};
    add_triangle(set, geometry, triangle);
  }
}

void pw_polygons_add_face(PwPolygons *set, PwRasterizer *rasterizer,
                          const PwGeometry *geometry, uint32_t face) {
  const PwFace *own = &geometry->faces[face];
  int count = own->corner_count;
  if (!pw_place_corners(rasterizer, geometry, own, NULL))
    return;
  PwTriangle triangle = {.farthest = -INFINITY,
                         .sample = {.primitive = own->primitive, .face = face}};
  for (int i = 0; i < count; i++)
    triangle.farthest =
        pw_max(-pw_face_position_eye(geometry, own, i).z, triangle.farthest);
  if (count < 3) {
    add_thin_rectangle(set, geometry, triangle, rasterizer->vertices,
                       (uint16_t)(count - 1));
    return;
  }
  pw_clip_ears(rasterizer->outline, count, rasterizer->ring,
               rasterizer->triangles, NULL);
  for (int i = 0; i < count - 2; i++) {
    PwCorners corners = triangle.sample.corners = rasterizer->triangles[i];
    triangle.corners[0] = rasterizer->vertices[corners.a];
    triangle.corners[1] = rasterizer->vertices[corners.b];
    triangle.corners[2] = rasterizer->vertices[corners.c];
    add_triangle(set, geometry, triangle);
  }
}

static void *shrunk(void *array, size_t size, size_t *room, size_t count) {
  void *smaller = count > 0 ? realloc(array, count * size) : NULL;
  *room = smaller ? count : *room;
  return smaller ? smaller : array;
}

void pw_polygons_shrink(PwPolygons *set) {
  set->triangles = shrunk(set->triangles, sizeof *set->triangles,
                          &set->triangle_room, set->triangle_count);
  set->polygons = shrunk(set->polygons, sizeof *set->polygons,
                         &set->polygon_room, set->count);
  set->points = shrunk(set->points, sizeof *set->points, &set->point_room,
                       set->point_count);
}

void pw_polygons_destroy(PwPolygons *set) {
  free(set->triangles);
  free(set->polygons);
  free(set->points);
  *set = (PwPolygons){0};
}

PwRect pw_polygon_bounds(const PwPolygons *set, uint32_t polygon) {
  // A cut is placed only to within rounding error.
  float margin = set->polygons[polygon].parent == PW_NO_POLYGON ? 0 : 0.25F;
  PwBox box = set->polygons[polygon].extent;
  PwRect bounds = {
      (int)floorf(box.low.x - margin), (int)floorf(box.low.y - margin),
      (int)ceilf(box.high.x + margin), (int)ceilf(box.high.y + margin)};
  return pw_rect_overlap(bounds, pw_whole_image(set->image));
}

PwText pw_polygon_name(const PwPolygons *set, uint32_t polygon) {
  enum { MOST_SIGNS = 5 };
  PwText signs = {""};
  const PwPolygon *piece = &set->polygons[polygon];
  for (int i = 0; piece->parent != PW_NO_POLYGON && i <= MOST_SIGNS;
       i++, piece = &set->polygons[piece->parent])
    signs = i == MOST_SIGNS
                ? pw_text("…%s", signs.text)
                : pw_text("%c%s", "-+"[piece->in_front], signs.text);
  const PwTriangle *triangle = pw_triangle_of(set, polygon);
  return triangle->part > 0
             ? pw_text("%d.%d%s", triangle->sample.primitive, triangle->part,
                       signs.text)
             : pw_text("%d%s", triangle->sample.primitive, signs.text);
}

// Which side of a plane a polygon is on, and splitting one that is on both.
#include "rasterization/polygons.h"

// Closer than this on the screen, in pixels, two edges are taken to touch.
static const float HAIR = 0.5F / PW_SUBPIXELS;

PwCut pw_plane_cut(const PwPolygons *set, uint32_t polygon, uint32_t other) {
  const PwVec3 *eye = pw_triangle_of(set, polygon)->eye;
  const PwTriangle *plane = pw_triangle_of(set, other);
  float distances[3];
  float size = 0; // of the numbers involved, to which rounding is proportional
  for (int i = 0; i < 3; i++) {
    distances[i] = pw_dot(plane->normal, pw_sub(eye[i], plane->eye[0]));
    size = pw_max(size, fabsf(eye[i].x) + fabsf(eye[i].y) + fabsf(eye[i].z));
  }
  return (PwCut){{distances[0], distances[1], distances[2]}, 2e-6F * size};
}

// How far a point is from the line through an edge, in pixels.
static float past_edge(const PwPolygons *set, uint32_t polygon, int edge,
                       PwVec2 point) {
  const PwPolygonPoint *points = pw_points_of(set, polygon);
  PwVec2 p = points[edge].screen;
  PwVec2 q = points[(edge + 1) % set->polygons[polygon].point_count].screen;
  double dx = (double)q.x - p.x;
  double dy = (double)q.y - p.y;
  double length = sqrt(dx * dx + dy * dy);
  double outwards =
      pw_twice_area(pw_triangle_of(set, polygon)->corners) > 0 ? 1 : -1;
  return length > HAIR ? (float)(outwards *
                                 (dx * ((double)point.y - p.y) -
                                  dy * ((double)point.x - p.x)) /
                                 length)
                       : -INFINITY;
}

// Times w, a distance on the screen varies evenly over the surface.
PwCut pw_edge_cut(const PwPolygons *set, uint32_t polygon, uint32_t other,
                  int edge) {
  const PwScreenVertex *corners = pw_triangle_of(set, polygon)->corners;
  float distances[3];
  float largest_w = 0;
  for (int i = 0; i < 3; i++) {
    distances[i] = past_edge(set, other, edge, pw_in_pixels(corners[i])) /
                   corners[i].inverse_w;
    largest_w = pw_max(largest_w, 1 / corners[i].inverse_w);
  }
  PwCut cut = {{distances[0], distances[1], distances[2]},
               4 * HAIR * largest_w};
  return pw_is_finite(cut.distances) ? cut : (PwCut){.slack = 1};
}

static float distance_of(const PwPolygonPoint *point, PwCut cut) {
  float distance = pw_dot(cut.distances, point->weights);
  return fabsf(distance) > cut.slack ? distance : 0;
}

PwSide pw_side_of(const PwPolygons *set, uint32_t polygon, PwCut cut) {
  const PwPolygonPoint *points = pw_points_of(set, polygon);
  unsigned sides = 0;
  for (int i = 0; i < set->polygons[polygon].point_count; i++) {
    float distance = distance_of(&points[i], cut);
    sides |=
        (distance > 0 ? PW_IN_FRONT : 0U) | (distance < 0 ? PW_BEHIND : 0U);
  }
  return (PwSide)sides;
}

static PwPolygonPoint point_at(const PwTriangle *triangle, PwVec3 weights) {
  const PwScreenVertex *v = triangle->corners;
  PwVec3 times_w = {weights.x / v[0].inverse_w, weights.y / v[1].inverse_w,
                    weights.z / v[2].inverse_w};
  PwVec3 on_screen = pw_scale(times_w, 1 / (times_w.x + times_w.y + times_w.z));
  return (PwPolygonPoint){
      pw_blend2(pw_in_pixels(v[0]), pw_in_pixels(v[1]), pw_in_pixels(v[2]),
                on_screen),
      pw_blend(triangle->eye[0], triangle->eye[1], triangle->eye[2], weights),
      weights};
}

// The outline must hold all that the piece covers, so no slack is allowed here.
static uint32_t add_piece(PwPolygons *set, uint32_t polygon, PwCut cut,
                          bool in_front) {
  const PwPolygon *whole = &set->polygons[polygon];
  const PwPolygonPoint *points = pw_points_of(set, polygon);
  PwVec3 distances = pw_scale(cut.distances, in_front ? 1 : -1);
  PwPolygonPoint kept[PW_MOST_POINTS];
  int count = 0;
  for (int i = 0; i < whole->point_count; i++) {
    PwVec3 from = points[i].weights;
    PwVec3 to = points[(i + 1) % whole->point_count].weights;
    double d_from = pw_dot(distances, from);
    double d_to = pw_dot(distances, to);
    if (d_from >= 0 && count < PW_MOST_POINTS)
      kept[count++] = points[i];
    if (d_from * d_to < 0 && count < PW_MOST_POINTS)
      kept[count++] = point_at(pw_triangle_of(set, polygon),
                               pw_mix3(from, to, d_from / (d_from - d_to)));
  }
  PwPolygon piece = {.triangle = whole->triangle,
                     .parent = (int32_t)polygon,
                     .cut = cut.distances,
                     .in_front = in_front,
                     .point_count = count};
  return pw_polygons_add(set, piece, kept);
}

uint32_t pw_split_polygon(PwPolygons *set, uint32_t polygon, PwCut cut) {
  uint32_t front = add_piece(set, polygon, cut, true);
  add_piece(set, polygon, cut, false);
  return front;
}

static bool an_edge_parts(const PwPolygons *set, uint32_t a, uint32_t b) {
  for (int edge = 0; edge < set->polygons[a].point_count; edge++) {
    bool all_outside = true;
    for (int i = 0; all_outside && i < set->polygons[b].point_count; i++)
      all_outside =
          past_edge(set, a, edge, pw_points_of(set, b)[i].screen) > -HAIR;
    if (all_outside)
      return true;
  }
  return false;
}

// Two convex outlines are apart only if one lies outside an edge of the other.
bool pw_outlines_overlap(const PwPolygons *set, uint32_t a, uint32_t b) {
  return !an_edge_parts(set, a, b) && !an_edge_parts(set, b, a);
}

PwScreenOutline pw_section(const PwPolygons *set, uint32_t polygon, PwCut cut,
                           float sign) {
  const PwPolygonPoint *points = pw_points_of(set, polygon);
  PwScreenOutline section = {.count = set->polygons[polygon].point_count};
  for (int i = 0; i < section.count; i++)
    section.points[i] =
        (PwVec2){points[i].screen.x, sign * distance_of(&points[i], cut)};
  return section;
}

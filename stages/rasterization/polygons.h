// The whole scene as convex polygons on the screen, for the algorithms that
// compare surfaces with each other and not one pixel at a time.
//
// Each polygon is one of the triangles that the depth buffer would be given, or
// a piece cut from one. A piece covers those of its triangle's pixels that are
// on its side of each cut, so cutting opens no cracks and moves no depth.
#ifndef PW_RASTERIZATION_POLYGONS_H
#define PW_RASTERIZATION_POLYGONS_H

#include "common/wording.h"
#include "rasterization/rasterization.h"

typedef struct {
  PwScreenVertex corners[3];
  PwVec3 eye[3];
  PwVec3 normal; // of its front, in eye space; zero for a line or point
  bool faces_eye;
  float farthest; // how far ahead of the eye its whole face reaches
  int32_t part; // which of its primitive's triangles, from 1; 0 if the only one
  PwSample sample;
} PwTriangle;

typedef struct {
  PwVec2 screen;
  PwVec3 eye;
  PwVec3 weights; // of the triangle's corners
} PwPolygonPoint;

// A plane as it passes through one triangle: its signed distance at each
// corner. A distance smaller than `slack` may be rounding error.
typedef struct {
  PwVec3 distances;
  float slack;
} PwCut;

enum { PW_NO_POLYGON = -1 };

typedef struct {
  uint32_t triangle;
  int32_t parent; // what it was cut from, or PW_NO_POLYGON
  PwVec3 cut;     // and by which distances
  bool in_front;
  uint32_t first_point;
  int point_count;
  PwBox extent; // x and y on the screen; z is distance ahead of the eye
} PwPolygon;

// The first `triangle_count` polygons are the triangles themselves.
typedef struct {
  const PwRasterizationKit *kit;
  PwSize image;
  PwTriangle *triangles;
  PwPolygon *polygons;
  PwPolygonPoint *points;
  uint32_t triangle_count, count, point_count;
  size_t triangle_room, polygon_room, point_room;
  bool out_of_memory; // some polygon has been lost
  bool replaying;     // see pw_polygons_as_of
} PwPolygons;

// Adds the triangles of one face that have any area. A line is taken as a
// rectangle one pixel wide, and a point as a square.
void pw_polygons_add_face(PwPolygons *set, PwRasterizer *rasterizer,
                          const PwGeometry *geometry, uint32_t face);
// Gives back the room that was kept for more.
void pw_polygons_shrink(PwPolygons *set);
void pw_polygons_destroy(PwPolygons *set);

// The set as it was when it had `count` polygons, to run the same cuts again.
// It shares the set's arrays and never writes to them.
static inline PwPolygons pw_polygons_as_of(const PwPolygons *set,
                                           uint32_t count) {
  PwPolygons earlier = *set;
  earlier.count = count;
  earlier.replaying = true;
  return earlier;
}

// For the above and for splitting. Returns the polygon's number.
uint32_t pw_polygons_add(PwPolygons *set, PwPolygon polygon,
                         const PwPolygonPoint *points);

static inline const PwTriangle *pw_triangle_of(const PwPolygons *set,
                                               uint32_t polygon) {
  return &set->triangles[set->polygons[polygon].triangle];
}

static inline const PwPolygonPoint *pw_points_of(const PwPolygons *set,
                                                 uint32_t polygon) {
  return &set->points[set->polygons[polygon].first_point];
}

// Holds every pixel that the polygon touches.
PwRect pw_polygon_bounds(const PwPolygons *set, uint32_t polygon);

static inline bool pw_polygon_may_touch(const PwPolygons *set, uint32_t polygon,
                                        PwPixel pixel) {
  const PwBox *box = &set->polygons[polygon].extent;
  return box->low.x < (float)pixel.x + 1.25F &&
         box->high.x > (float)pixel.x - 0.25F &&
         box->low.y < (float)pixel.y + 1.25F &&
         box->high.y > (float)pixel.y - 0.25F;
}

// Its primitive's number, then any part's, then + or - for each cut: "3.2+".
PwText pw_polygon_name(const PwPolygons *set, uint32_t polygon);

// --- Cutting ---

typedef enum {
  PW_ON_PLANE,
  PW_IN_FRONT,
  PW_BEHIND,
  PW_ACROSS = PW_IN_FRONT | PW_BEHIND,
} PwSide;

// The plane of `other`, as it passes through `polygon`.
PwCut pw_plane_cut(const PwPolygons *set, uint32_t polygon, uint32_t other);
// The same for the plane through the eye and one edge of `other`.
PwCut pw_edge_cut(const PwPolygons *set, uint32_t polygon, uint32_t other,
                  int edge);
PwSide pw_side_of(const PwPolygons *set, uint32_t polygon, PwCut cut);
// Adds the piece in front and then the piece behind, and returns the first.
uint32_t pw_split_polygon(PwPolygons *set, uint32_t polygon, PwCut cut);
// Whether they have any area in common on the screen.
bool pw_outlines_overlap(const PwPolygons *set, uint32_t a, uint32_t b);

// --- Pixels ---

// The surface at a point of the screen, or at its edge if the point is outside.
PwSample pw_polygon_sample(const PwPolygons *set, uint32_t polygon,
                           PwSubpixel point);
bool pw_polygon_covers(const PwPolygons *set, uint32_t polygon,
                       PwSubpixel point);

static inline float pw_polygon_depth(const PwPolygons *set, uint32_t polygon,
                                     PwPixel pixel) {
  const PwScreenVertex *corners = pw_triangle_of(set, polygon)->corners;
  return pw_depth_of(corners,
                     pw_screen_weights(corners, pw_centre_subpixel(pixel)));
}

// Fills it with the kit's algorithm, whose own steps are not reported.
void pw_paint_polygon(const PwPolygons *set, uint32_t polygon, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener);
// Stores a fragment, whatever was there before.
bool pw_paint_over(PwSampleBuffer *samples, const PwFragment *fragment,
                   PwListener *listener);

// For each cell of a grid over the image, the polygons that may touch it.
typedef struct {
  PwSize cell;
  int columns;
  uint32_t *first; // by cell, with one more: its range in `polygons`
  uint32_t *polygons;
} PwPolygonBins;

typedef struct {
  const uint32_t *polygons;
  uint32_t count;
} PwPolygonList;

// Each cell keeps the order of `list`; if that has no array, it is the first
// `count` polygons. False when memory runs out.
bool pw_bins_create(PwPolygonBins *bins, const PwPolygons *set,
                    PwPolygonList list, PwSize cell);
void pw_bins_destroy(PwPolygonBins *bins);
PwPolygonList pw_bin_at(const PwPolygonBins *bins, PwPixel pixel);

// --- For steps ---

// The polygon's name under `name`, and its outline under `name`_outline.
#define PW_POLYGON_VALUES(name, set, polygon)                                  \
  PW_NAMED(name, pw_polygon_name(set, polygon).text),                          \
      PW_FIELDS(name "_outline", pw_points_of(set, polygon), screen,           \
                (set)->polygons[polygon].point_count)

// The polygon against a cut, as "section": each point's x on the screen and its
// distance, times `sign`.
PwScreenOutline pw_section(const PwPolygons *set, uint32_t polygon, PwCut cut,
                           float sign);
#define PW_SECTION_VALUE(set, polygon, cut, sign)                              \
  PW_LIST("section", pw_section(set, polygon, cut, sign).points,               \
          (set)->polygons[polygon].point_count)

#endif

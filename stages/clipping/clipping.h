// Clipping: drops faces that look away, and cuts the rest down to the view
// volume -w <= x, y, z <= w. It comes before the divide by w, which would throw
// points behind the eye onto the wrong side of the picture.
//
// In:  geometry in clip space.
// Out: the surviving faces, in order, with back_facing set. A cut polygon stays
//      one face. A point on a plane is inside it. Two faces that share an edge
//      get the very same new vertices on it, bit for bit.
#ifndef PW_CLIPPING_CLIPPING_H
#define PW_CLIPPING_CLIPPING_H

#include "common/geometry.h"
#include "common/step.h"

// In the order of cutting. After the first two, w is never negative.
typedef enum {
  PW_PLANE_NEAR,
  PW_PLANE_FAR,
  PW_PLANE_LEFT,
  PW_PLANE_RIGHT,
  PW_PLANE_BOTTOM,
  PW_PLANE_TOP,
  PW_PLANE_COUNT,
} PwPlane;

// Bit (1 << plane) is set when a point is outside that plane.
typedef unsigned PwOutcode;

typedef enum { PW_CULL_BACK, PW_CULL_FRONT, PW_CULL_NONE } PwCull;

// How far inside a plane a point is; negative outside.
double pw_plane_distance(PwPlane plane, PwVec4 position_clip);
const char *pw_plane_name(PwPlane plane);

// Where the edge from a vertex inside a plane to one outside it crosses it.
PwVertex pw_plane_crossing(PwPlane plane, const PwVertex *inside,
                           const PwVertex *outside);

PwOutcode pw_outcode(PwVec4 position_clip, PwListener *listener);

// Positive when the eye sees the polygon's front, negative for its back, and
// zero edge on. It is right even for corners behind the eye.
double pw_facing(const PwVertex *polygon, int count);

// Shortens a line in place, keeping its direction. False if nothing is left.
bool pw_cohen_sutherland(PwVertex *start, PwVertex *end, PwListener *listener);

// One pass of Sutherland-Hodgman. `out` needs room for count + count / 2
// vertices. Returns how many it holds.
int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane,
                          PwVertex *out, PwListener *listener);

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwCull cull;
  double (*facing)(const PwVertex *polygon, int count);
  PwOutcode (*outcode)(PwVec4 position_clip, PwListener *listener);
  bool (*clip_line)(PwVertex *start, PwVertex *end, PwListener *listener);
  int (*clip_to_plane)(const PwVertex *in, int count, PwPlane plane,
                       PwVertex *out, PwListener *listener);
} PwClippingKit;

extern const PwClippingKit pw_clipping_kit;

typedef enum {
  PW_CLIP_KEPT,
  PW_CLIP_CUT,
  PW_CLIP_CULLED,
  PW_CLIP_OUTSIDE,
} PwClipFate;

// Room to clip any one face of a geometry, and the result of the last.
typedef struct {
  PwVertex *vertices, *spare;
  int count;
  bool back_facing;
} PwClipper;

// The functions that return bool give false when memory runs out.
bool pw_clipper_create(PwClipper *clipper, int most_corners);
void pw_clipper_destroy(PwClipper *clipper);

// Clips the `count` vertices that are in the clipper.
PwClipFate pw_clip_vertices(const PwClippingKit *kit, PwClipper *clipper,
                            PwListener *listener);
PwClipFate pw_clip_face(const PwClippingKit *kit, PwClipper *clipper,
                        const PwGeometry *geometry, const PwFace *face,
                        PwListener *listener);
bool pw_clip(const PwClippingKit *kit, const PwGeometry *in, PwGeometry *out);

#endif

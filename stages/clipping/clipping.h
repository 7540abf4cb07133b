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
// Points outwards, and is not of unit length.
PwVec4 pw_plane_normal(PwPlane plane);

// Where the edge from a vertex inside a plane to one outside it crosses it.
PwVertex pw_plane_crossing(PwPlane plane, const PwVertex *inside,
                           const PwVertex *outside);

PwOutcode pw_outcode(PwVec4 position_clip, PwListener *listener);

// Positive when the eye sees the polygon's front, negative for its back, and
// zero edge on. It is right even for corners behind the eye.
double pw_facing(const PwVertex *polygon, int count);

// Shortens a line in place, keeping its direction. False if nothing is left.
typedef bool PwLineClipper(PwVertex *start, PwVertex *end,
                           PwListener *listener);
PwLineClipper pw_cohen_sutherland, pw_liang_barsky, pw_cyrus_beck;

// The part of a line that the last two keep. t is 0 at its start and 1 at its
// end, and `plane` is PW_PLANE_COUNT for a limit that no plane has moved.
typedef struct {
  double t;
  PwPlane plane;
} PwLimit;

typedef struct {
  PwLimit enter, leave;
} PwInterval;

static inline PwInterval pw_whole_line(void) {
  return (PwInterval){{0, PW_PLANE_COUNT}, {1, PW_PLANE_COUNT}};
}

bool pw_trim_line(PwVertex *start, PwVertex *end, PwInterval kept,
                  PwListener *listener);

// One pass of Sutherland-Hodgman. `out` needs room for count + count / 2
// vertices. Returns how many it holds.
int pw_sutherland_hodgman(const PwVertex *in, int count, PwPlane plane,
                          PwVertex *out, PwListener *listener);

typedef enum {
  PW_BOUNDS_CROSSING, // or too close to call, or not tested
  PW_BOUNDS_INSIDE,
  PW_BOUNDS_OUTSIDE,
} PwBoundsVerdict;

// An object's faces, and the volumes around them in eye space.
typedef struct {
  const char *name;
  PwFaceRange faces;
  PwBox box;
  float radius; // of a sphere about the box's centre
  PwBoundsVerdict verdict;
} PwBoundedObject;

PwBoundedObject pw_bound_object(const char *name, const PwGeometry *geometry,
                                PwFaceRange faces);

// The object must have a face. Inside and outside are said only when every
// corner's outcode would agree.
typedef PwBoundsVerdict PwBoundsTest(const PwBoundedObject *object,
                                     const PwMat4 *clip_from_eye,
                                     PwListener *listener);
PwBoundsTest pw_test_bounding_sphere, pw_test_bounding_box;

// The functions that the stage calls, so that any one can be replaced.
typedef struct {
  PwCull cull;
  double (*facing)(const PwVertex *polygon, int count);
  PwOutcode (*outcode)(PwVec4 position_clip, PwListener *listener);
  PwLineClipper *clip_line;
  int (*clip_to_plane)(const PwVertex *in, int count, PwPlane plane,
                       PwVertex *out, PwListener *listener);
  PwBoundsTest *test_bounds; // or NULL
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
  PwBoundsVerdict bounds; // of the next face's object, if the caller knows it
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
// The same, going by the verdicts of `objects`, which hold all the faces in
// order. It may be NULL.
bool pw_clip_objects(const PwClippingKit *kit, const PwGeometry *in,
                     const PwBoundedObject *objects, PwGeometry *out);

#endif

// Finding the nearest surface without a depth buffer.
//
// The first three methods put the polygons in an order in which each may be
// painted over those before it. The other two cut the image into parts that are
// simple enough to settle at once. All but the plain painter give the depth
// buffer's picture.
//
// Each is written as one short turn of its main loop, so that the caller can
// show progress, stop, and run any turn again.
#ifndef PW_RASTERIZATION_VISIBILITY_H
#define PW_RASTERIZATION_VISIBILITY_H

#include "rasterization/polygons.h"

// --- The painter's algorithm ---

// How far ahead of the eye the polygon's face reaches.
float pw_painter_key(const PwPolygons *set, uint32_t polygon,
                     PwListener *listener);

// Writes the numbers of all the triangles, farthest first. Of two that tie, the
// later comes first, so that the earlier ends on top as in a depth buffer. With
// `by_face`, a face's triangles share its key. False when memory runs out.
bool pw_sort_far_to_near(const PwPolygons *set, bool by_face, uint32_t *order);

// Paints the polygon that is `position` along an order.
void pw_paint_in_order(const PwPolygons *set, PwPolygonList order,
                       uint32_t position, PwRect scissor, PwFragmentSink *sink,
                       PwListener *listener);

// --- Newell, Newell and Sancha ---

typedef struct {
  uint32_t polygon;
  uint32_t moved; // 0, or 1 + how many had been settled when it last moved
} PwNewellEntry;

// The polygons still to be settled. The head of the list is the array's end.
typedef struct {
  PwPolygons *set;
  PwNewellEntry *entries;
  size_t room;
  uint32_t count, settled;
  uint32_t repeats; // moves since the list last changed in any other way
} PwNewell;

// The tests, cheapest first, of which any one lets P be painted before Q.
typedef enum {
  PW_DEPTHS_APART,
  PW_WIDTHS_APART,
  PW_HEIGHTS_APART,
  PW_P_BEHIND_Q,
  PW_Q_BEFORE_P,
  PW_OUTLINES_APART,
  PW_NO_TEST_PASSES,
} PwNewellTest;

// False when memory runs out. free(list->entries) disposes of it.
bool pw_newell_start(PwNewell *list, PwPolygons *set);
// Tests the head against the rest. Returns it, having taken it off the list, or
// PW_NO_POLYGON if it moved or split something instead. Adds to `comparisons`.
int32_t pw_newell_turn(PwNewell *list, uint64_t *comparisons,
                       PwListener *listener);

// For the above. Positions count from the head.
static inline PwNewellEntry *pw_newell_entry(const PwNewell *list,
                                             uint32_t position) {
  return &list->entries[list->count - 1 - position];
}
void pw_newell_move_to_head(PwNewell *list, uint32_t position);
// Replaces the polygon with its pieces, each where its depth puts it.
void pw_newell_split(PwNewell *list, uint32_t position, PwCut cut);

// --- The binary space partition ---

enum { PW_NO_NODE = -1 };

// Nodes are numbered depth first, so a subtree is the nodes from its root up to
// `end`.
typedef struct {
  uint32_t splitter;
  int32_t parent, front, back;
  uint32_t end;
  uint32_t first_used;    // in PwBsp.used
  uint32_t polygon_count; // of the set, before this node cut any
} PwBspNode;

// A polygon's last part in the building: it lay in a node's plane, or was cut.
typedef struct {
  uint32_t polygon;
  bool was_cut;
} PwBspUse;

// Polygons that wait to become a child of a node.
typedef struct {
  uint32_t *polygons;
  uint32_t count;
  int32_t parent;
  bool in_front;
} PwBspGroup;

typedef struct {
  PwPolygons *set;
  PwBspNode *nodes;
  PwBspUse *used;
  PwBspGroup *waiting; // a stack
  uint32_t node_count, used_count, waiting_count;
  size_t node_room, used_room, waiting_room;
} PwBsp;

// These four return false when memory runs out.
bool pw_bsp_start(PwBsp *tree, PwPolygons *set);
// Makes one node. The tree is finished when nothing waits.
bool pw_bsp_grow(PwBsp *tree);
// Makes a node of the finished tree again, to report its steps.
bool pw_bsp_replay(const PwBsp *tree, uint32_t node, PwListener *listener);
// Writes every node in the order of visiting, and every polygon that was not
// cut, back to front. `count` is how many those are.
bool pw_bsp_walk(const PwBsp *tree, uint32_t *visits, uint32_t *order,
                 uint32_t *count);
void pw_bsp_destroy(PwBsp *tree);

// For the above. Parts a group by the plane of one of its polygons, which it
// returns. `sides` gets each one's PwSide; `front` and `back` have room for
// all.
uint32_t pw_bsp_partition(const PwBsp *tree, uint32_t node, PwPolygons *set,
                          PwPolygonList group, uint8_t *sides,
                          PwBspGroup *front, PwBspGroup *back,
                          PwListener *listener);
// A node's children in the order to paint them: the far one, then the near.
void pw_bsp_children(const PwBsp *tree, uint32_t node, int32_t children[2],
                     PwListener *listener);

// --- Warnock ---

typedef struct {
  PwRect area;
  uint32_t first, count; // in PwWarnock.candidates: all that touch its parent
  bool divided;
} PwRegion;

typedef struct {
  const PwPolygons *set;
  PwRegion *regions; // those settled or divided so far, depth first
  PwRegion *waiting; // a stack
  uint32_t *candidates;
  uint32_t region_count, waiting_count, candidate_count;
  size_t region_room, waiting_room, candidate_room;
} PwWarnock;

typedef enum {
  PW_REGION_EMPTY,
  PW_REGION_ONE_POLYGON,
  PW_REGION_SURROUNDED, // by a polygon that is in front of all the others
  PW_REGION_ONE_PIXEL,
  PW_REGION_DIVIDED,
} PwRegionVerdict;

// These three return false when memory runs out.
bool pw_warnock_start(PwWarnock *tree, const PwPolygons *set);
// Settles or divides one region. The tree is finished when nothing waits.
bool pw_warnock_grow(PwWarnock *tree);
bool pw_warnock_paint(const PwWarnock *tree, uint32_t region, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener);
void pw_warnock_destroy(PwWarnock *tree);

// For the above. Copies the candidates that touch the area to `touching`.
typedef struct {
  PwRegionVerdict verdict;
  uint32_t touching, winner;
} PwRegionResult;
PwRegionResult pw_warnock_judge(const PwWarnock *tree, uint32_t region,
                                uint32_t *touching, PwListener *listener);

// --- The scan-line method ---

// Paints one row, given the polygons that may cross it. False when memory runs
// out.
bool pw_scan_row(const PwPolygons *set, PwPolygonList crossing, int y,
                 PwFragmentSink *sink, PwListener *listener);

// --- For the last two ---

// The one polygon that is nearer than the rest at every corner pixel of the
// area, or PW_NO_POLYGON. Depth is linear on the screen, so it is then nearer
// everywhere between. For a single pixel there is always one: a tie goes to the
// lower number.
int32_t pw_nearest_throughout(const PwPolygons *set, PwPolygonList polygons,
                              PwRect area);

#endif

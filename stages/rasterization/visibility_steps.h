// The kinds of step that the visibility methods report, and their values.
#ifndef PW_RASTERIZATION_VISIBILITY_STEPS_H
#define PW_RASTERIZATION_VISIBILITY_STEPS_H

#include "rasterization/visibility.h"

extern const PwStepKind pw_step_painter_key, pw_step_paint_polygon,
    pw_step_paint;
extern const PwStepKind pw_step_newell_test, pw_step_newell_move,
    pw_step_newell_split, pw_step_newell_settle;
extern const PwStepKind pw_step_bsp_splitter, pw_step_bsp_side,
    pw_step_bsp_visit;
extern const PwStepKind pw_step_region, pw_step_region_polygon,
    pw_step_region_verdict;
extern const PwStepKind pw_step_scan_row, pw_step_scan_interval;

enum { PW_MOST_LISTED = 12 };

// A few polygons, as steps report them: their names with "|" between, and a row
// of numbers for each.
typedef struct {
  char names[PW_MOST_LISTED * 32];
  PwVec4 rows[PW_MOST_LISTED];
} PwListing;

// The rows are: nearest distance, farthest, primitive, 0.
PwListing pw_list_order(const PwPolygons *set, const uint32_t *polygons,
                        uint32_t count);
// The same from the head of Newell's list. The last row is for the polygon at
// `position` if that would be left out.
PwListing pw_list_newell(const PwNewell *list, uint32_t position);
// The nodes before `end` that are nearest to `node`. The rows are: number,
// parent, 1 for a front child, 0.
PwListing pw_list_bsp(const PwBsp *tree, uint32_t node, uint32_t end);

static inline int pw_listed(uint32_t count) {
  return count < PW_MOST_LISTED ? (int)count : PW_MOST_LISTED;
}

#define PW_LISTING_VALUES(listing, count)                                      \
  PW_NAMED("names", (listing).names),                                          \
      PW_LIST("list", (listing).rows, pw_listed(count))

// Where the regions up to this one were divided: the latest, and those around
// it.
enum { PW_MOST_DIVISIONS = 400 };
typedef struct {
  PwVec4 areas[PW_MOST_DIVISIONS]; // left, top, right, bottom
  int count;
} PwDivisions;
PwDivisions pw_list_divisions(const PwWarnock *tree, uint32_t region);

static inline PwVec4 pw_rect_numbers(PwRect rect) {
  return (PwVec4){(float)rect.left, (float)rect.top, (float)rect.right,
                  (float)rect.bottom};
}

// The middle at which a region is divided.
static inline PwPixel pw_rect_middle(PwRect rect) {
  return (PwPixel){(rect.left + rect.right + 1) / 2,
                   (rect.top + rect.bottom + 1) / 2};
}

#endif

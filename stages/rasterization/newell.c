// Newell, Newell and Sancha's depth sort. Start from the painter's order, but
// before painting the head P, prove that it hides no part of any Q that reaches
// into its range of depths. If that fails, try Q first. If that cannot help, or
// has been tried, cut one of them in two.
#include "rasterization/visibility_steps.h"

// Which side of the other's plane a polygon is on, with the eye's as the front.
static PwSide side_from_eye(const PwPolygons *set, uint32_t polygon,
                            uint32_t other) {
  PwCut cut = pw_plane_cut(set, polygon, other);
  if (!pw_triangle_of(set, other)->faces_eye)
    cut.distances = pw_negate(cut.distances);
  return pw_side_of(set, polygon, cut);
}

static PwNewellTest first_test_passed(const PwPolygons *set, uint32_t p,
                                      uint32_t q) {
  const PwBox *a = &set->polygons[p].extent;
  const PwBox *b = &set->polygons[q].extent;
  if (a->low.z >= b->high.z)
    return PW_DEPTHS_APART;
  if (a->low.x >= b->high.x || b->low.x >= a->high.x)
    return PW_WIDTHS_APART;
  if (a->low.y >= b->high.y || b->low.y >= a->high.y)
    return PW_HEIGHTS_APART;
  if (!(side_from_eye(set, p, q) & PW_IN_FRONT))
    return PW_P_BEHIND_Q;
  if (!(side_from_eye(set, q, p) & PW_BEHIND))
    return PW_Q_BEFORE_P;
  return pw_outlines_overlap(set, p, q) ? PW_NO_TEST_PASSES : PW_OUTLINES_APART;
}

// Cuts one by the other's plane. Polygons can overlap in a ring with no plane
// through any of them, and then it cuts along the other's outline instead.
static bool split(PwNewell *list, uint32_t position, uint32_t other,
                  bool by_plane, PwListener *listener) {
  PwPolygons *set = list->set;
  uint32_t polygon = pw_newell_entry(list, position)->polygon;
  for (int edge = 0; edge < (by_plane ? 1 : set->polygons[other].point_count);
       edge++) {
    PwCut cut = by_plane ? pw_plane_cut(set, polygon, other)
                         : pw_edge_cut(set, polygon, other, edge);
    if (pw_side_of(set, polygon, cut) != PW_ACROSS)
      continue;
    pw_newell_split(list, position, cut);
    PW_STEP(listener, pw_step_newell_split,
            PW_POLYGON_VALUES("polygon", set, polygon),
            PW_POLYGON_VALUES("other", set, other),
            PW_POLYGON_VALUES("front", set, set->count - 2),
            PW_POLYGON_VALUES("back", set, set->count - 1), PW_VAR(by_plane),
            PW_SECTION_VALUE(set, polygon, cut, 1),
            PW_LISTING_VALUES(pw_list_newell(list, 0), list->count));
    return true;
  }
  return false;
}

// False only if rounding has left a ring that nothing will cut.
static bool mend(PwNewell *list, uint32_t position, PwListener *listener) {
  enum { MOST_REPEATS = 64 };
  uint32_t p = pw_newell_entry(list, 0)->polygon;
  uint32_t q = pw_newell_entry(list, position)->polygon;
  bool tried = pw_newell_entry(list, position)->moved == list->settled + 1;
  if (tried || first_test_passed(list->set, q, p) == PW_NO_TEST_PASSES) {
    if (split(list, 0, q, true, listener) ||
        split(list, position, p, true, listener) ||
        split(list, 0, q, false, listener) ||
        split(list, position, p, false, listener))
      return true;
    if (++list->repeats > MOST_REPEATS)
      return false;
  }
  pw_newell_move_to_head(list, position);
  PW_STEP(listener, pw_step_newell_move, PW_POLYGON_VALUES("p", list->set, p),
          PW_POLYGON_VALUES("q", list->set, q),
          PW_LISTING_VALUES(pw_list_newell(list, 0), list->count));
  return true;
}

int32_t pw_newell_turn(PwNewell *list, uint64_t *comparisons,
                       PwListener *listener) {
  const PwPolygons *set = list->set;
  uint32_t p = pw_newell_entry(list, 0)->polygon;
  pw_about_primitive(listener, pw_triangle_of(set, p)->sample.primitive);
  for (uint32_t position = 1; position < list->count; position++) {
    PwNewellEntry q = *pw_newell_entry(list, position);
    PwNewellTest test = first_test_passed(set, p, q.polygon);
    PW_STEP(
        listener, pw_step_newell_test, PW_POLYGON_VALUES("p", set, p),
        PW_POLYGON_VALUES("q", set, q.polygon), PW_NAMED("test", (int)test),
        PW_NAMED("in_order", (bool)(test != PW_NO_TEST_PASSES)),
        PW_LISTING_VALUES(pw_list_newell(list, position), list->count),
        test == PW_Q_BEFORE_P
            ? PW_SECTION_VALUE(set, q.polygon, pw_plane_cut(set, q.polygon, p),
                               pw_triangle_of(set, p)->faces_eye ? 1 : -1)
            : PW_SECTION_VALUE(set, p, pw_plane_cut(set, p, q.polygon),
                               pw_triangle_of(set, q.polygon)->faces_eye ? 1
                                                                         : -1));
    ++*comparisons;
    if (test == PW_DEPTHS_APART && !q.moved)
      break; // from here on the list is sorted, so the rest are nearer still
    if (test == PW_NO_TEST_PASSES && mend(list, position, listener))
      return PW_NO_POLYGON;
  }
  PW_STEP(listener, pw_step_newell_settle, PW_POLYGON_VALUES("p", set, p),
          PW_NAMED("settled", list->settled + 1),
          PW_LISTING_VALUES(pw_list_newell(list, 0), list->count));
  list->count--;
  list->settled++;
  list->repeats = 0;
  return (int32_t)p;
}

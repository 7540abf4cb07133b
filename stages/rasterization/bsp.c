// The binary space partition of Fuchs, Kedem and Naylor. One polygon's plane
// parts the rest into those in front and those behind, cutting any that cross
// it, and each part is parted again. Nothing on the far side of a plane can
// hide anything on the eye's side, so from anywhere the order to paint in is:
// the far side, the plane's own polygons, the near side.
#include "rasterization/visibility_steps.h"

// Any polygon would do, but cuts make more work. Try a few on a sample.
static uint32_t choose_splitter(const PwPolygons *set, PwPolygonList group) {
  enum { TRIED = 5, SAMPLE = 40 };
  uint32_t best = group.polygons[0];
  int fewest = SAMPLE + 1;
  for (uint32_t i = 0; i < group.count && fewest > 0;
       i += 1 + (group.count - 1) / TRIED) {
    int cuts = 0;
    for (uint32_t k = 0; k < group.count; k += 1 + (group.count - 1) / SAMPLE) {
      uint32_t other = group.polygons[k];
      cuts +=
          pw_side_of(set, other, pw_plane_cut(set, other, group.polygons[i])) ==
          PW_ACROSS;
    }
    best = cuts < fewest ? group.polygons[i] : best;
    fewest = pw_min_int(cuts, fewest);
  }
  return best;
}

uint32_t pw_bsp_partition(const PwBsp *tree, uint32_t node, PwPolygons *set,
                          PwPolygonList group, uint8_t *sides,
                          PwBspGroup *front, PwBspGroup *back,
                          PwListener *listener) {
  uint32_t splitter = choose_splitter(set, group);
  PW_STEP(listener, pw_step_bsp_splitter,
          PW_POLYGON_VALUES("splitter", set, splitter), PW_VAR(node),
          PW_NAMED("count", group.count),
          PW_LISTING_VALUES(pw_list_bsp(tree, node, node + 1), node + 1));

  uint32_t first_piece = set->count;
  for (uint32_t i = 0; i < group.count; i++) {
    uint32_t polygon = group.polygons[i];
    PwCut cut = pw_plane_cut(set, polygon, splitter);
    PwSide side =
        polygon == splitter ? PW_ON_PLANE : pw_side_of(set, polygon, cut);
    if (side == PW_IN_FRONT)
      front->polygons[front->count++] = polygon;
    else if (side == PW_BEHIND)
      back->polygons[back->count++] = polygon;
    else if (side == PW_ACROSS)
      pw_split_polygon(set, polygon, cut);
    sides[i] = (uint8_t)side;
    PW_STEP(polygon == splitter ? (PwListener *)NULL : listener,
            pw_step_bsp_side, PW_POLYGON_VALUES("polygon", set, polygon),
            PW_NAMED("splitter", pw_polygon_name(set, splitter).text),
            PW_NAMED("side", (int)side), PW_SECTION_VALUE(set, polygon, cut, 1),
            PW_POLYGON_VALUES("front", set,
                              side == PW_ACROSS ? set->count - 2 : polygon),
            PW_POLYGON_VALUES("back", set,
                              side == PW_ACROSS ? set->count - 1 : polygon));
  }
  for (uint32_t piece = first_piece; piece + 1 < set->count; piece += 2) {
    front->polygons[front->count++] = piece;
    back->polygons[back->count++] = piece + 1;
  }
  return splitter;
}

void pw_bsp_children(const PwBsp *tree, uint32_t node, int32_t children[2],
                     PwListener *listener) {
  const PwBspNode *own = &tree->nodes[node];
  bool eye_in_front = pw_triangle_of(tree->set, own->splitter)->faces_eye;
  children[0] = eye_in_front ? own->back : own->front;
  children[1] = eye_in_front ? own->front : own->back;
  PW_STEP(listener, pw_step_bsp_visit,
          PW_POLYGON_VALUES("splitter", tree->set, own->splitter), PW_VAR(node),
          PW_VAR(eye_in_front), PW_NAMED("far_child", children[0]),
          PW_NAMED("near_child", children[1]),
          PW_LISTING_VALUES(pw_list_bsp(tree, node, tree->node_count),
                            tree->node_count));
}

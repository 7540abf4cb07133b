// Searching a k-d tree. Each node cuts its cell in two with a plane. The ray
// visits the side that it comes to first, and the other only if it gets there
// without a hit.
#include "raytracing/cell_steps.h"
#include "raytracing/cells.h"

static void visit(PwCellWalk *walk, uint32_t index, PwBox cell,
                  PwStretch stretch, PwListener *listener) {
  PwSearch *search = walk->search;
  const PwCellTree *tree = &search->targets->index.tree;
  const PwCellNode *node = &tree->nodes[index];
  PwCellCut cut = node->cut;
  if (cut.parts == 0) {
    pw_visit_cell(walk, pw_leaf_cell(tree, node, cell), stretch, listener);
    return;
  }

  search->tests++;
  const PwRay *ray = &search->ray;
  bool down = pw_component(ray->direction, cut.axis) < 0;
  PwStretch near = pw_stretch_beside(ray, stretch, cut.axis, cut.plane, down);
  PwStretch far = pw_stretch_beside(ray, stretch, cut.axis, cut.plane, !down);
  PW_STEP(listener, pw_step_kd_plane, PW_NAMED("node", index),
          PW_NAMED("axis", cut.axis), PW_NAMED("plane", cut.plane),
          PW_NAMED("meets_near", (bool)(near.enter <= near.leave)),
          PW_NAMED("meets_far", (bool)(far.enter <= far.leave)),
          PW_NAMED("t_enter", stretch.enter),
          PW_NAMED("t_leave", stretch.leave), PW_BOX_VALUES(cell),
          PW_SEARCH_VALUES(search));
  if (pw_stretch_matters(search, near))
    visit(walk, node->first + down, pw_cell_part(cell, cut, down), near,
          listener);
  if (pw_stretch_matters(search, far))
    visit(walk, node->first + !down, pw_cell_part(cell, cut, !down), far,
          listener);
}

void pw_search_kd_tree(PwSearch *search, PwListener *listener) {
  PwCellWalk walk;
  if (pw_begin_cell_walk(&walk, search, listener))
    visit(&walk, 0, search->targets->index.bounds, walk.whole, listener);
}

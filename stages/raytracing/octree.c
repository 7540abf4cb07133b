// An octree. A cube that holds too much is cut into eight, and so on, so cells
// are small only where the scene is crowded.
#include "raytracing/cell_steps.h"
#include "raytracing/cells.h"

static const PwCellCut OCTANTS = {.parts = 8};

// The ray's stretches in the lower and upper half of a cube, on each axis.
typedef struct {
  PwStretch in[3][2];
} Halves;

static Halves halves_of(const PwRay *ray, PwStretch stretch, PwVec3 centre) {
  Halves halves;
  for (int axis = 0; axis < 3; axis++)
    for (int upper = 0; upper < 2; upper++)
      halves.in[axis][upper] = pw_stretch_beside(
          ray, stretch, axis, pw_component(centre, axis), upper);
  return halves;
}

static PwStretch in_both(PwStretch a, PwStretch b) {
  return (PwStretch){a.enter > b.enter ? a.enter : b.enter,
                     a.leave < b.leave ? a.leave : b.leave};
}

// Bits 0, 1 and 2 of an octant say whether it is the upper half in x, y and z.
static PwStretch in_octant(const Halves *halves, int octant) {
  return in_both(
      in_both(halves->in[0][octant & 1], halves->in[1][(octant >> 1) & 1]),
      halves->in[2][octant >> 2]);
}

static void visit(PwCellWalk *walk, uint32_t index, PwBox cube,
                  PwStretch stretch, PwListener *listener) {
  PwSearch *search = walk->search;
  const PwCellTree *tree = &search->targets->index.tree;
  const PwCellNode *node = &tree->nodes[index];
  if (node->cut.parts == 0) {
    pw_visit_cell(walk, pw_leaf_cell(tree, node, cube), stretch, listener);
    return;
  }

  // A ray that goes up every axis meets octants in the order of their numbers.
  // Flipping the bits of the axes that it goes down makes that true of any ray.
  search->tests++;
  PwVec3 d = search->ray.direction;
  int flip = (d.x < 0) | (d.y < 0) << 1 | (d.z < 0) << 2;
  PW_STEP(listener, pw_step_octants, PW_NAMED("node", index), PW_VAR(flip),
          PW_NAMED("t_enter", stretch.enter),
          PW_NAMED("t_leave", stretch.leave), PW_BOX_VALUES(cube),
          PW_SEARCH_VALUES(search));
  Halves halves = halves_of(&search->ray, stretch, pw_box_centre(cube));
  for (int i = 0; i < 8; i++) {
    int octant = i ^ flip;
    PwStretch part = in_octant(&halves, octant);
    if (pw_stretch_matters(search, part))
      visit(walk, node->first + (uint32_t)octant,
            pw_cell_part(cube, OCTANTS, octant), part, listener);
  }
}

void pw_search_octree(PwSearch *search, PwListener *listener) {
  PwCellWalk walk;
  if (pw_begin_cell_walk(&walk, search, listener))
    visit(&walk, 0, search->targets->index.bounds, walk.whole, listener);
}

// An octant has a quarter of the cube's area, so a quarter of its rays.
static PwCellCut cut_if_cheaper(PwBox cube, const PwBoxedTarget *items,
                                uint32_t count) {
  double tests = 0;
  for (int octant = 0; octant < 8; octant++) {
    PwBox part = pw_cell_part(cube, OCTANTS, octant);
    tests += (1.0 + pw_count_overlaps(part, items, count)) / 4;
  }
  return tests < count ? OCTANTS : (PwCellCut){0};
}

bool pw_octree_build(PwTargets *targets, PwBuildHost *host) {
  PwBox all = pw_box_of_targets(targets);
  PwVec3 size = pw_box_size(all);
  PwVec3 side = pw_grey(pw_component(size, pw_longest_axis(size)));
  return pw_cell_tree_build(targets, pw_box_with(all, pw_add(all.low, side)),
                            cut_if_cheaper, host);
}

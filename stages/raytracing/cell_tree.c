// Building an octree or a k-d tree. Only the rule for cutting a cell differs.
//
// A target that straddles a cut goes to both sides, so a tree could grow
// without end. Each cell therefore has a budget of entries, which it shares
// among its parts, and stays whole if it cannot pay for them.
#include "common/array.h"
#include "raytracing/cells.h"

enum { DEEPEST = 64, MOST_PARTS = 8 };

typedef struct {
  PwCellTree *tree;
  size_t node_room, order_room;
  PwCutRule *rule;
  PwBuildHost *host;
  PwBoxedTarget *items;
  double budget, spent;
} Builder;

// A node yet to be made. Its targets are the builder's first `count` items.
typedef struct {
  size_t node;
  PwBox box;
  uint32_t count;
  int depth;
  double budget;
} Cell;

static void set_component(PwVec3 *v, int axis, float value) {
  float *const components[3] = {&v->x, &v->y, &v->z};
  *components[axis] = value;
}

PwBox pw_cell_part(PwBox cell, PwCellCut cut, int part) {
  if (cut.parts == 2) {
    set_component(part ? &cell.low : &cell.high, cut.axis, cut.plane);
    return cell;
  }
  PwVec3 centre = pw_box_centre(cell);
  return pw_box_with((PwBox){centre, centre}, pw_box_corner(cell, part));
}

static bool overlap(const PwBox *a, const PwBox *b) {
  return a->low.x <= b->high.x && b->low.x <= a->high.x &&
         a->low.y <= b->high.y && b->low.y <= a->high.y &&
         a->low.z <= b->high.z && b->low.z <= a->high.z;
}

uint32_t pw_count_overlaps(PwBox cell, const PwBoxedTarget *items,
                           uint32_t count) {
  uint32_t overlaps = 0;
  for (uint32_t i = 0; i < count; i++)
    overlaps += overlap(&cell, &items[i].box);
  return overlaps;
}

static void bring_to_front(PwBox part, PwBoxedTarget *items, uint32_t count) {
  for (uint32_t i = 0, front = 0; i < count; i++)
    if (overlap(&part, &items[i].box)) {
      PwBoxedTarget item = items[i];
      items[i] = items[front];
      items[front++] = item;
    }
}

static bool make_leaf(Builder *builder, Cell cell) {
  PwCellTree *tree = builder->tree;
  if (!PW_RESERVE(tree->order, builder->order_room,
                  tree->order_count + cell.count + 1))
    return false;
  tree->nodes[cell.node] =
      (PwCellNode){.first = (uint32_t)tree->order_count, .count = cell.count};
  for (uint32_t i = 0; i < cell.count; i++)
    tree->order[tree->order_count++] = builder->items[i].target;
  builder->spent += cell.budget;
  return true;
}

static bool build(Builder *builder, Cell cell) {
  PwCellTree *tree = builder->tree;
  if (cell.count >= PW_TARGETS_BETWEEN_ASKING &&
      !pw_build_goes_on(builder->host, builder->spent / builder->budget))
    return false;
  PwCellCut cut = {0};
  if (cell.count > 1 && cell.depth < DEEPEST)
    cut = builder->rule(cell.box, builder->items, cell.count);

  Cell parts[MOST_PARTS];
  double entries = 0;
  for (int i = 0; i < cut.parts; i++) {
    PwBox box = pw_cell_part(cell.box, cut, i);
    parts[i] = (Cell){tree->node_count + (size_t)i, box,
                      pw_count_overlaps(box, builder->items, cell.count),
                      cell.depth + 1, 0};
    entries += parts[i].count;
  }
  if (entries == 0 || entries + cut.parts > cell.budget)
    return make_leaf(builder, cell);

  if (!PW_RESERVE(tree->nodes, builder->node_room,
                  tree->node_count + cut.parts))
    return false;
  tree->nodes[cell.node] = (PwCellNode){cut, (uint32_t)tree->node_count, 0};
  tree->node_count += cut.parts;
  builder->spent += cut.parts;
  for (int i = 0; i < cut.parts; i++) {
    parts[i].budget = (cell.budget - cut.parts) * parts[i].count / entries;
    bring_to_front(parts[i].box, builder->items, cell.count);
    if (!build(builder, parts[i]))
      return false;
  }
  return true;
}

static PwBox widen_for_size(PwBox box) {
  return pw_widen_box(box, pw_length(pw_box_size(box)));
}

bool pw_cell_tree_build(PwTargets *targets, PwBox root, PwCutRule *rule,
                        PwBuildHost *host) {
  uint32_t count = pw_target_count(targets);
  if (count == 0)
    return true;
  PwIndex *index = &targets->index;
  index->bounds = widen_for_size(root);
  Builder builder = {.tree = &index->tree,
                     .rule = rule,
                     .host = host,
                     .items = PW_ARRAY(PwBoxedTarget, count),
                     .budget = pw_cell_budget(count)};
  bool ok =
      builder.items && PW_RESERVE(index->tree.nodes, builder.node_room, 1);
  if (ok) {
    for (uint32_t i = 0; i < count; i++)
      builder.items[i] =
          (PwBoxedTarget){widen_for_size(pw_target_box(targets, i)), i};
    index->tree.node_count = 1;
    ok = build(&builder, (Cell){0, index->bounds, count, 0, builder.budget});
  }
  free(builder.items);
  return ok;
}

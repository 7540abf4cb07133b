// Building the hierarchy by the surface area heuristic. A ray hits a box about
// as often as the box has area, so a split costs, for each side, area ×
// targets. Sort the targets into a few bins along each axis and take the
// cheapest split.
#include "common/array.h"
#include "raytracing/raytracing.h"

typedef struct {
  PwBox box;
  uint32_t target;
} Item;

typedef struct {
  PwBox box;
  uint32_t count;
} Bin;

// Bins up to and including `bin` go to the first child.
typedef struct {
  int axis, bin;
  double cost;
} Split;

static double cost_of(Bin bin) {
  PwVec3 s = pw_box_size(bin.box);
  return bin.count *
         ((double)s.x * s.y + (double)s.y * s.z + (double)s.z * s.x);
}

static Bin merge(Bin a, Bin b) {
  return (Bin){pw_box_union(a.box, b.box), a.count + b.count};
}

static int bin_of(const Item *item, const PwBox *centres, int axis) {
  float offset =
      pw_component(pw_sub(pw_box_centre(item->box), centres->low), axis);
  float extent = pw_component(pw_box_size(*centres), axis);
  return (int)pw_clamp(offset / extent * PW_BVH_BINS, 0, PW_BVH_BINS - 1);
}

static void try_axis(const Item *items, uint32_t count, const PwBox *centres,
                     int axis, Split *best) {
  Bin bins[PW_BVH_BINS];
  for (int bin = 0; bin < PW_BVH_BINS; bin++)
    bins[bin] = (Bin){pw_box_empty(), 0};
  for (uint32_t i = 0; i < count; i++) {
    int bin = bin_of(&items[i], centres, axis);
    bins[bin] = merge(bins[bin], (Bin){items[i].box, 1});
  }

  Bin above[PW_BVH_BINS];
  above[PW_BVH_BINS - 1] = bins[PW_BVH_BINS - 1];
  for (int bin = PW_BVH_BINS - 2; bin > 0; bin--)
    above[bin] = merge(bins[bin], above[bin + 1]);
  Bin below = {pw_box_empty(), 0};
  for (int bin = 0; bin + 1 < PW_BVH_BINS; bin++) {
    below = merge(below, bins[bin]);
    double cost = cost_of(below) + cost_of(above[bin + 1]);
    if (below.count > 0 && below.count < count && cost < best->cost)
      *best = (Split){axis, bin, cost};
  }
}

// Moves the first child's items to the front, and returns how many they are.
static uint32_t partition(Item *items, uint32_t count, const PwBox *centres,
                          Split split) {
  uint32_t front = 0;
  for (uint32_t i = 0; i < count; i++)
    if (bin_of(&items[i], centres, split.axis) <= split.bin) {
      Item item = items[i];
      items[i] = items[front];
      items[front++] = item;
    }
  return front;
}

typedef struct {
  PwBvh *bvh;
  PwBuildHost *host;
  Item *items;
  uint32_t count;
} Builder;

static bool build(const Builder *builder, uint32_t node, uint32_t first,
                  uint32_t count, int depth) {
  if (count >= PW_TARGETS_BETWEEN_ASKING &&
      !pw_build_goes_on(builder->host, (double)first / builder->count))
    return false;
  PwBvh *bvh = builder->bvh;
  Item *items = builder->items + first;
  PwBox box = pw_box_empty();
  PwBox centres = pw_box_empty();
  for (uint32_t i = 0; i < count; i++) {
    box = pw_box_union(box, items[i].box);
    centres = pw_box_with(centres, pw_box_centre(items[i].box));
  }

  Split best = {.cost = INFINITY};
  for (int axis = 0; axis < 3 && count > 1 && depth < PW_BVH_DEEPEST_SAH;
       axis++)
    if (pw_component(pw_box_size(centres), axis) > 0)
      try_axis(items, count, &centres, axis, &best);

  // Splitting costs a box test too, reckoned as one more target.
  double split_cost = best.cost + cost_of((Bin){box, 1});
  if (count <= PW_BVH_LARGEST_LEAF &&
      !(split_cost < cost_of((Bin){box, count}))) {
    bvh->nodes[node] = (PwBvhNode){box, first, (uint16_t)count, 0};
    return true;
  }

  // Targets that no plane can part are just halved.
  uint32_t front =
      isfinite(best.cost) ? partition(items, count, &centres, best) : count / 2;
  uint32_t children = bvh->node_count;
  bvh->node_count += 2;
  bvh->nodes[node] = (PwBvhNode){box, children, 0, (uint16_t)best.axis};
  return build(builder, children, first, front, depth + 1) &&
         build(builder, children + 1, first + front, count - front, depth + 1);
}

bool pw_bvh_build(PwTargets *targets, PwBuildHost *host) {
  uint32_t count = pw_target_count(targets);
  PwBvh *bvh = &targets->index.bvh;
  *bvh = (PwBvh){.nodes = PW_ARRAY(PwBvhNode, 2 * (size_t)count),
                 .order = PW_ARRAY(uint32_t, count)};
  Item *items = PW_ARRAY(Item, count);
  bool ok = bvh->nodes && bvh->order && items;
  if (ok && count > 0) {
    for (uint32_t i = 0; i < count; i++)
      items[i] = (Item){pw_target_box(targets, i), i};
    bvh->node_count = 1;
    ok = build(&(Builder){bvh, host, items, count}, 0, 0, count, 0);
    for (uint32_t i = 0; i < count; i++)
      bvh->order[i] = items[i].target;
  }
  free(items);
  return ok;
}

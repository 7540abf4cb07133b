// bvh_build.c's very tree, with all three axes binned at once and subtrees built on all threads.
#include "pipeline/fast/fast.h"
#include "pipeline/fast/quad.h"

#include <string.h>

typedef struct {
  Quad low, high;
} Bounds;

static const Bounds NOTHING = {{INFINITY, INFINITY, INFINITY, INFINITY},
                               {-INFINITY, -INFINITY, -INFINITY, -INFINITY}};

static inline Bounds join(Bounds a, Bounds b) {
  return (Bounds){quad_min(b.low, a.low), quad_max(b.high, a.high)};
}

static inline Quad centre_of(Bounds bounds) {
  return bounds.low * 0.5F + bounds.high * 0.5F;
}

static inline double cost_of(Bounds bounds, uint32_t count) {
  Quad s = bounds.high - bounds.low;
  return count * ((double)s[0] * s[1] + (double)s[1] * s[2] + (double)s[2] * s[0]);
}

static inline QuadInts bins_of(Bounds item, Bounds centres) {
  Quad place = (centre_of(item) - centres.low) / (centres.high - centres.low) * PW_BVH_BINS;
  return __builtin_convertvector(
      quad_min(quad_max(place, (Quad){0}), (Quad){0} + (PW_BVH_BINS - 1)), QuadInts);
}

// Targets first..first + count, which will be one node.
typedef struct {
  uint32_t first, count;
  int depth;
  Bounds box, centres;
} Span;

typedef struct {
  int axis, bin;
  double cost;
} Split;

// Only bins that hold something are swept: a split after an empty one is no new split.
static void sweep(const Bounds *boxes, const uint32_t *counts, unsigned used, int axis,
                  Split *best) {
  int bins[PW_BVH_BINS];
  double above[PW_BVH_BINS];
  int count = 0;
  for (; used; used &= used - 1)
    bins[count++] = __builtin_ctz(used);
  Bounds side = NOTHING;
  uint32_t held = 0;
  for (int i = count - 1; i > 0; i--) {
    side = join(side, boxes[bins[i]]);
    held += counts[bins[i]];
    above[i] = cost_of(side, held);
  }
  side = NOTHING;
  held = 0;
  for (int i = 0; i + 1 < count; i++) {
    side = join(side, boxes[bins[i]]);
    held += counts[bins[i]];
    double cost = cost_of(side, held) + above[i + 1];
    if (cost < best->cost)
      *best = (Split){axis, bins[i], cost};
  }
}

static Split choose_split(const Bounds *items, const Span *span) {
  Split best = {.cost = INFINITY};
  if (span->count < 2 || span->depth >= PW_BVH_DEEPEST_SAH)
    return best;
  Bounds boxes[3][PW_BVH_BINS];
  uint32_t counts[3][PW_BVH_BINS] = {{0}};
  unsigned used[3] = {0};
  for (int i = 0; i < 3 * PW_BVH_BINS; i++)
    boxes[i / PW_BVH_BINS][i % PW_BVH_BINS] = NOTHING;
  for (uint32_t i = 0; i < span->count; i++) {
    QuadInts bins = bins_of(items[i], span->centres);
    for (int axis = 0; axis < 3; axis++) {
      boxes[axis][bins[axis]] = join(boxes[axis][bins[axis]], items[i]);
      counts[axis][bins[axis]]++;
      used[axis] |= 1U << bins[axis];
    }
  }
  for (int axis = 0; axis < 3; axis++)
    sweep(boxes[axis], counts[axis], used[axis], axis, &best);
  return best;
}

static uint32_t partition(Bounds *items, uint32_t *order, const Span *span, Split split) {
  uint32_t front = 0;
  for (uint32_t i = 0; i < span->count; i++) {
    if (bins_of(items[i], span->centres)[split.axis] > split.bin)
      continue;
    Bounds item = items[i];
    uint32_t target = order[i];
    items[i] = items[front];
    order[i] = order[front];
    items[front] = item;
    order[front++] = target;
  }
  return front;
}

static Span span_of(const Bounds *items, uint32_t first, uint32_t count, int depth) {
  Span span = {first, count, depth, NOTHING, NOTHING};
  for (uint32_t i = first; i < first + count; i++) {
    span.box = join(span.box, items[i]);
    span.centres = join(span.centres, (Bounds){centre_of(items[i]), centre_of(items[i])});
  }
  return span;
}

// A node's descendants number at most twice its targets, less two. So each subtree has room of its
// own in `nodes`, from `room` on, and threads need share nothing.
typedef struct {
  Span span;
  uint32_t node, room;
} Subtree;

typedef struct {
  Task task;
  const PwTargets *targets;
  Bounds *items;
  uint32_t *order;
  PwBvhNode *nodes;
  const Subtree *level; // those to work on
  Subtree *next;        // two places for each one's children; NULL to finish them
} Builder;

// Makes the node, and gives its children if it has any.
static bool split_node(const Builder *builder, const Subtree *tree, Subtree children[2]) {
  const Span *span = &tree->span;
  Split best = choose_split(builder->items + span->first, span);
  PwBox box = {quad_xyz(span->box.low), quad_xyz(span->box.high)};
  if (span->count <= PW_BVH_LARGEST_LEAF &&
      !(best.cost + cost_of(span->box, 1) < cost_of(span->box, span->count))) {
    builder->nodes[tree->node] = (PwBvhNode){box, span->first, (uint16_t)span->count, 0};
    return false;
  }
  uint32_t front = isfinite(best.cost) ? partition(builder->items + span->first,
                                                   builder->order + span->first, span, best)
                                       : span->count / 2;
  builder->nodes[tree->node] = (PwBvhNode){box, tree->room, 0, (uint16_t)best.axis};
  children[0] = (Subtree){span_of(builder->items, span->first, front, span->depth + 1), tree->room,
                          tree->room + 2};
  children[1] =
      (Subtree){span_of(builder->items, span->first + front, span->count - front, span->depth + 1),
                tree->room + 1, tree->room + 2 * front};
  return true;
}

static void finish_subtree(const Builder *builder, const Subtree *tree) {
  Subtree children[2];
  if (split_node(builder, tree, children)) {
    finish_subtree(builder, &children[0]);
    finish_subtree(builder, &children[1]);
  }
}

static void work_on_level(const Task *task, size_t first, size_t end) {
  const Builder *builder = (const Builder *)task;
  for (size_t i = first; i < end; i++)
    if (builder->level[i].span.count > 0 && builder->next)
      split_node(builder, &builder->level[i], &builder->next[2 * i]);
    else if (builder->level[i].span.count > 0)
      finish_subtree(builder, &builder->level[i]);
}

static void measure_targets(const Task *task, size_t first, size_t end) {
  const Builder *builder = (const Builder *)task;
  for (size_t i = first; i < end; i++) {
    PwBox box = pw_target_box(builder->targets, (uint32_t)i);
    builder->items[i] = (Bounds){quad_of(box.low, 0), quad_of(box.high, 0)};
    builder->order[i] = (uint32_t)i;
  }
}

// Closes the gaps, depth first, which also gives the nodes the readable code's numbers. Every node
// moves down, and only on to one that has moved already.
static void close_up(PwBvh *bvh, uint32_t node) {
  if (bvh->nodes[node].count > 0)
    return;
  uint32_t children = bvh->node_count;
  bvh->node_count += 2;
  memmove(&bvh->nodes[children], &bvh->nodes[bvh->nodes[node].first], 2 * sizeof *bvh->nodes);
  bvh->nodes[node].first = children;
  close_up(bvh, children);
  close_up(bvh, children + 1);
}

bool fast_build_bvh(PwTargets *targets, Crew *crew) {
  enum { SHARED_LEVELS = 7 };
  uint32_t count = pw_target_count(targets);
  PwBvh *bvh = &targets->index.bvh;
  *bvh = (PwBvh){UNSET_ARRAY(PwBvhNode, 2 * (size_t)count), 0, UNSET_ARRAY(uint32_t, count)};
  // Level d of the tree's top starts at 2^d.
  Subtree *top = NEW_ARRAY(Subtree, 2 << SHARED_LEVELS);
  Builder builder = {.task = {measure_targets},
                     .targets = targets,
                     .items = UNSET_ARRAY(Bounds, count),
                     .order = bvh->order,
                     .nodes = bvh->nodes};
  bool finished = parallel_for(crew, count, 8192, &builder.task);
  builder.task.run = work_on_level;
  top[1] = (Subtree){span_of(builder.items, 0, finished ? count : 0, 0), 0, 1};
  for (int depth = 0; finished && depth <= SHARED_LEVELS; depth++) {
    builder.level = &top[1 << depth];
    builder.next = depth < SHARED_LEVELS ? &top[2 << depth] : NULL;
    finished = parallel_for(crew, (size_t)1 << depth, 1, &builder.task);
  }
  if (finished && count > 0) {
    bvh->node_count = 1;
    close_up(bvh, 0);
  }
  free(builder.items);
  free(top);
  return finished;
}

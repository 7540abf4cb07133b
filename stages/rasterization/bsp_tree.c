// Keeps the BSP tree. A convex model makes it one long chain, so both building
// and walking use stacks of their own and not the processor's.
#include "common/array.h"
#include "rasterization/visibility.h"

// Takes over the group's array.
static bool push(PwBsp *tree, PwBspGroup group) {
  bool wanted = group.polygons && group.count > 0;
  if (wanted &&
      PW_RESERVE(tree->waiting, tree->waiting_room, tree->waiting_count + 1)) {
    tree->waiting[tree->waiting_count++] = group;
    return true;
  }
  bool ok = group.polygons && !wanted;
  free(group.polygons);
  return ok;
}

bool pw_bsp_start(PwBsp *tree, PwPolygons *set) {
  *tree = (PwBsp){.set = set};
  PwBspGroup all = {PW_ARRAY(uint32_t, set->count), set->count, PW_NO_NODE,
                    false};
  for (uint32_t i = 0; all.polygons && i < all.count; i++)
    all.polygons[i] = i;
  return push(tree, all);
}

// Children come after their parents, so one pass backwards finds every end.
static void find_ends(PwBsp *tree) {
  for (uint32_t node = tree->node_count; node-- > 1;) {
    PwBspNode *parent = &tree->nodes[tree->nodes[node].parent];
    parent->end = tree->nodes[node].end > parent->end ? tree->nodes[node].end
                                                      : parent->end;
  }
}

bool pw_bsp_grow(PwBsp *tree) {
  PwBspGroup group = tree->waiting[--tree->waiting_count];
  int32_t node = (int32_t)tree->node_count;
  PwBspGroup front = {PW_ARRAY(uint32_t, group.count), 0, node, true};
  PwBspGroup back = {PW_ARRAY(uint32_t, group.count), 0, node, false};
  uint8_t *sides = PW_ARRAY(uint8_t, group.count);
  bool ok =
      front.polygons && back.polygons && sides &&
      PW_RESERVE(tree->nodes, tree->node_room, tree->node_count + 1) &&
      PW_RESERVE(tree->used, tree->used_room, tree->used_count + group.count);
  if (ok) {
    PwBspNode *own = &tree->nodes[tree->node_count++];
    *own = (PwBspNode){0,
                       group.parent,
                       PW_NO_NODE,
                       PW_NO_NODE,
                       tree->node_count,
                       tree->used_count,
                       tree->set->count};
    if (group.parent != PW_NO_NODE)
      *(group.in_front ? &tree->nodes[group.parent].front
                       : &tree->nodes[group.parent].back) = node;
    own->splitter =
        pw_bsp_partition(tree, (uint32_t)node, tree->set,
                         (PwPolygonList){group.polygons, group.count}, sides,
                         &front, &back, NULL);
    for (uint32_t i = 0; i < group.count; i++)
      if (sides[i] == PW_ON_PLANE || sides[i] == PW_ACROSS)
        tree->used[tree->used_count++] =
            (PwBspUse){group.polygons[i], sides[i] == PW_ACROSS};
  }
  free(sides);
  free(group.polygons);
  ok = push(tree, back) && ok;
  ok = push(tree, front) && ok;
  if (tree->waiting_count == 0)
    find_ends(tree);
  return ok && !tree->set->out_of_memory;
}

static uint32_t first_used(const PwBsp *tree, uint32_t node) {
  return node < tree->node_count ? tree->nodes[node].first_used
                                 : tree->used_count;
}

static int by_number(const void *a, const void *b) {
  return *(const uint32_t *)a < *(const uint32_t *)b ? -1 : 1;
}

// The node's group was not kept. It is whatever its subtree used, less the
// pieces that were cut there, in order of number.
bool pw_bsp_replay(const PwBsp *tree, uint32_t node, PwListener *listener) {
  const PwBspNode *own = &tree->nodes[node];
  size_t most = first_used(tree, own->end) - own->first_used;
  uint32_t *room = PW_ARRAY(uint32_t, 3 * most);
  uint8_t *sides = PW_ARRAY(uint8_t, most);
  bool ok = room && sides;
  if (ok) {
    uint32_t count = 0;
    bool sorted = true;
    for (size_t i = 0; i < most; i++) {
      uint32_t polygon = tree->used[own->first_used + i].polygon;
      if (polygon < own->polygon_count) {
        sorted = sorted && (count == 0 || room[count - 1] < polygon);
        room[count++] = polygon;
      }
    }
    if (!sorted)
      qsort(room, count, sizeof *room, by_number);
    PwPolygons set = pw_polygons_as_of(tree->set, own->polygon_count);
    pw_bsp_partition(tree, node, &set, (PwPolygonList){room, count}, sides,
                     &(PwBspGroup){.polygons = room + most},
                     &(PwBspGroup){.polygons = room + 2 * most}, listener);
  }
  free(room);
  free(sides);
  return ok;
}

bool pw_bsp_walk(const PwBsp *tree, uint32_t *visits, uint32_t *order,
                 uint32_t *count) {
  // The nodes whose far side is being painted.
  uint32_t *stack = PW_ARRAY(uint32_t, tree->node_count);
  uint32_t depth = 0;
  int32_t children[2];
  *count = 0;
  for (int32_t next = tree->node_count > 0 ? 0 : PW_NO_NODE;
       stack && (next != PW_NO_NODE || depth > 0);) {
    bool descending = next != PW_NO_NODE;
    uint32_t node = descending ? (uint32_t)next : stack[--depth];
    pw_bsp_children(tree, node, children, NULL);
    next = children[!descending];
    if (descending)
      *visits++ = stack[depth++] = node;
    // Of polygons in one plane the earliest goes last, and so on top.
    for (uint32_t i = first_used(tree, node + 1);
         !descending && i-- > first_used(tree, node);)
      if (!tree->used[i].was_cut)
        order[(*count)++] = tree->used[i].polygon;
  }
  bool ok = stack != NULL;
  free(stack);
  return ok;
}

void pw_bsp_destroy(PwBsp *tree) {
  for (uint32_t i = 0; i < tree->waiting_count; i++)
    free(tree->waiting[i].polygons);
  free(tree->waiting);
  free(tree->nodes);
  free(tree->used);
  *tree = (PwBsp){0};
}

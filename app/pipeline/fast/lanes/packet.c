// The twin of bvh.c, ray_box.c, ray_triangle.c, ray_cube.c and search.c.
#include "pipeline/fast/lanes/packet.h"

// Rays that agree in the sign of each component and in their longest axis.
typedef struct {
  Floats origin[3], speed[3];
  bool backwards[3];
  int axis;
} Bundle;

INLINE Mask hit_box(const Bundle *bundle, const Packet *packet, const PwBox *box) {
  const float sides[2][3] = {{box->low.x, box->low.y, box->low.z},
                             {box->high.x, box->high.y, box->high.z}};
  Floats near[3];
  Floats far[3];
  Floats slack = all_of(0);
  for (int i = 0; i < 3; i++) {
    near[i] = sides[bundle->backwards[i]][i] - bundle->origin[i];
    far[i] = sides[!bundle->backwards[i]][i] - bundle->origin[i];
    slack = most(slack, most(absolute(near[i]), absolute(far[i])));
  }
  Floats t_enter = packet->t_min;
  Floats t_leave = packet->t_max;
  // With no speed, a side gives an infinity that decides rightly, or a NaN that is ignored.
  for (int i = 0; i < 3; i++) {
    Floats outwards = slack * (bundle->backwards[i] ? -1e-6F : 1e-6F);
    t_enter = most((near[i] - outwards) / bundle->speed[i], t_enter);
    t_leave = least((far[i] + outwards) / bundle->speed[i], t_leave);
  }
  return t_enter <= t_leave;
}

INLINE Vec3s along_ray(const Bundle *bundle, PwVec3 corner) {
  const float p[3] = {corner.x, corner.y, corner.z};
  int z = bundle->axis;
  int x = z == 2 ? 0 : z + 1;
  int y = 3 - z - x;
  Floats t = (p[z] - bundle->origin[z]) / bundle->speed[z];
  return (Vec3s){(p[x] - bundle->origin[x]) - t * bundle->speed[x],
                 (p[y] - bundle->origin[y]) - t * bundle->speed[y], t};
}

INLINE Doubles edge(Vec3s p, Vec3s q) {
  return cross_term(widen(p.x), widen(q.y), widen(p.y), widen(q.x));
}

// Returns the lanes that took the hit.
INLINE Mask take_hits(Packet *packet, Mask hits, uint32_t target, Floats t, Vec3s weights) {
  hits &= ~(packet->found & (t == packet->t_max) & (packet->target < (int32_t)target));
  packet->found |= hits;
  packet->target = choose_ints(hits, (Ints){0} + (int32_t)target, packet->target);
  packet->weights = choose3(hits, weights, packet->weights);
  packet->t_max = choose(hits, t, packet->t_max);
  return hits;
}

INLINE void try_triangle(const Bundle *bundle, Packet *packet, Mask lanes, const PwVec3 corners[3],
                         uint32_t target) {
  Vec3s a = along_ray(bundle, corners[0]);
  Vec3s b = along_ray(bundle, corners[1]);
  Vec3s c = along_ray(bundle, corners[2]);
  // Rounding keeps the order of two products unless it makes them equal, so floats can turn most
  // rays away without ever being wrong.
  Mask positive = (b.x * c.y > b.y * c.x) | (c.x * a.y > c.y * a.x) | (a.x * b.y > a.y * b.x);
  Mask negative = (b.x * c.y < b.y * c.x) | (c.x * a.y < c.y * a.x) | (a.x * b.y < a.y * b.x);
  lanes &= ~(positive & negative);
  if (!any(lanes))
    return;
  Doubles bc = edge(b, c);
  Doubles ca = edge(c, a);
  Doubles ab = edge(a, b);
  Doubles sum = plus(plus(bc, ca), ab);
  Doubles share = {1 / sum.low, 1 / sum.high};
  Vec3s weights = {narrow(times(bc, share)), narrow(times(ca, share)), narrow(times(ab, share))};
  Floats t = narrow(times(
      plus(plus(times(bc, widen(a.z)), times(ca, widen(b.z))), times(ab, widen(c.z))), share));
  lanes &= (weights.x >= 0) & (weights.y >= 0) & (weights.z >= 0) & (t >= packet->t_min) &
           (t <= packet->t_max);
  take_hits(packet, lanes, target, t, weights);
}

INLINE void take_shape_hits(Packet *packet, Mask hits, uint32_t target, Floats t, Ints side) {
  hits = take_hits(packet, hits, target, t, all_of3(pw_grey(0)));
  packet->side = choose_ints(hits, side, packet->side);
}

static void try_cube(Packet *packet, Mask lanes, const PwMat4 *object_from_eye, uint32_t target) {
  Floats t_in = all_of(-INFINITY);
  Floats t_out = all_of(INFINITY);
  Ints entry = {0};
  Ints exit = {0};
  for (int axis = 0; axis < 3; axis++) {
    const float *row = object_from_eye->m[axis];
    Floats start = row_dot(row, packet->origin) + row[3];
    Floats speed = row_dot(row, packet->direction);
    Floats t_low = (-1 - start) / speed;
    Floats t_high = (1 - start) / speed;
    Mask backwards = speed < 0;
    Floats near = choose(backwards, t_high, t_low);
    Floats far = choose(backwards, t_low, t_high);
    lanes &= (speed != 0) | (absolute(start) <= 1);
    Mask later = (speed != 0) & (near > t_in);
    Mask sooner = (speed != 0) & (far < t_out);
    t_in = choose(later, near, t_in);
    t_out = choose(sooner, far, t_out);
    entry = choose_ints(later, 2 * axis - backwards, entry);
    exit = choose_ints(sooner, 2 * axis + 1 + backwards, exit);
  }
  Mask enters = t_in >= packet->t_min;
  Floats t = choose(enters, t_in, t_out);
  lanes &= (t_in < t_out) & (t >= packet->t_min) & (t <= packet->t_max) & (t < INFINITY);
  take_shape_hits(packet, lanes, target, t, choose_ints(enters, entry, exit));
}

// Any other target is left to the readable code.
static void try_each_lane(const Frame *frame, Packet *packet, Mask lanes, uint32_t target) {
  Mask hits = {0};
  Ints side = {0};
  Floats t = {0};
  FOR_LANES(lane, lanes) {
    PwSearch search = {.kit = &frame->options.raytracing,
                       .targets = &frame->targets,
                       .ray = {lane_of(packet->origin, lane), lane_of(packet->direction, lane),
                               packet->t_min[lane], packet->t_max[lane]}};
    pw_try_target(&search, target, NULL);
    packet->tests[lane] += (int32_t)search.tests - 1; // for the parts of CSG
    hits[lane] = -search.found;
    side[lane] = (int32_t)search.at.side;
    t[lane] = search.ray.t_max;
  }
  take_shape_hits(packet, hits, target, t, side);
}

static void try_other(const Frame *frame, Packet *packet, Mask lanes, uint32_t target) {
  const PwRayShape *shape = pw_target(&frame->targets, target).shape;
  if (is_plain_cube(shape))
    try_cube(packet, lanes, &shape->object_from_eye, target);
  else
    try_each_lane(frame, packet, lanes, target);
}

INLINE Mask still_looking(const Packet *packet, Mask lanes) {
  return packet->any_will_do ? lanes & ~packet->found : lanes;
}

INLINE void try_leaf(const Frame *frame, const Bundle *bundle, Packet *packet, Mask lanes,
                     const PwBvhNode *leaf) {
  const PwTargets *targets = &frame->targets;
  for (uint32_t i = 0; i < leaf->count && any(lanes); i++) {
    uint32_t target = targets->index.bvh.order[leaf->first + i];
    packet->tests -= lanes;
    if (target < targets->triangle_count)
      try_triangle(bundle, packet, lanes, targets->triangles[target].positions, target);
    else
      try_other(frame, packet, lanes, target);
    lanes = still_looking(packet, lanes);
  }
}

enum { DEEPEST = 96 }; // 48 levels by cost, and at most 32 more by halving

// Each lane meets the same boxes and targets in the same order as in the readable code.
static void search_faithfully(const Frame *frame, const Bundle *bundle, Packet *packet,
                              Mask lanes) {
  const PwBvhNode *nodes = frame->targets.index.bvh.nodes;
  Mask waiting_lanes[DEEPEST];
  uint32_t waiting[DEEPEST];
  int depth = 0;
  for (uint32_t index = 0;;) {
    const PwBvhNode *node = &nodes[index];
    packet->tests -= lanes;
    lanes &= hit_box(bundle, packet, &node->box);
    if (any(lanes) && node->count == 0) {
      bool backwards = bundle->backwards[node->axis];
      waiting_lanes[depth] = lanes;
      waiting[depth++] = node->first + !backwards;
      index = node->first + backwards;
      continue;
    }
    try_leaf(frame, bundle, packet, lanes, node);
    do {
      if (depth-- == 0)
        return;
      index = waiting[depth];
      lanes = still_looking(packet, waiting_lanes[depth]);
    } while (!any(lanes));
  }
}

// A cheaper box test, with one slack for the whole tree that is more than any box's own.
typedef struct {
  Floats near_origin[3], far_origin[3], pace[3];
  int near_side[3], far_side[3]; // among a box's six numbers
} Slabs;

INLINE void slabs_start(Slabs *slabs, const Bundle *bundle, PwBox root) {
  Floats reach = all_of(0);
  for (int i = 0; i < 3; i++)
    reach = most(reach, absolute(bundle->origin[i]) + pw_max(fabsf(pw_component(root.low, i)),
                                                             fabsf(pw_component(root.high, i))));
  for (int i = 0; i < 3; i++) {
    Floats slack = reach * (bundle->backwards[i] ? -2e-6F : 2e-6F);
    slabs->near_origin[i] = bundle->origin[i] + slack;
    slabs->far_origin[i] = bundle->origin[i] - slack;
    slabs->pace[i] = 1 / bundle->speed[i];
    slabs->near_side[i] = i + 3 * bundle->backwards[i];
    slabs->far_side[i] = i + 3 * !bundle->backwards[i];
  }
}

// Where each ray enters the box, or NaN if it misses.
INLINE Floats enter_box(const Slabs *slabs, const Packet *packet, const PwBox *box) {
  const float *sides = (const float *)box;
  Floats t_enter = packet->t_min;
  Floats t_leave = packet->t_max;
  for (int i = 0; i < 3; i++) {
    t_enter = most((sides[slabs->near_side[i]] - slabs->near_origin[i]) * slabs->pace[i], t_enter);
    t_leave = least((sides[slabs->far_side[i]] - slabs->far_origin[i]) * slabs->pace[i], t_leave);
  }
  return (Floats)((Ints)t_enter | (t_enter > t_leave));
}

INLINE void fetch_below(const PwBvh *bvh, const PwBvhNode *node) {
  const char *below = node->count > 0 ? (const char *)&bvh->order[node->first]
                                      : (const char *)&bvh->nodes[node->first];
  __builtin_prefetch(below);
  __builtin_prefetch(node->count > 0 ? below : below + 2 * sizeof *node - 1);
}

INLINE void fetch_triangles(const PwTargets *targets, const PwBvhNode *leaf) {
  for (uint32_t i = 0; i < leaf->count; i++) {
    uint32_t target = targets->index.bvh.order[leaf->first + i];
    if (target < targets->triangle_count) {
      __builtin_prefetch(&targets->triangles[target]);
      __builtin_prefetch(&targets->triangles[target].corners);
    }
  }
}

// Tries both children at once, and never looks at a node that all the rays miss.
static void search_quickly(const Frame *frame, const Bundle *bundle, Packet *packet, Mask lanes) {
  const PwBvhNode *nodes = frame->targets.index.bvh.nodes;
  enum { LEAVES_AT_A_TIME = 4 };
  Floats entries[DEEPEST];
  const PwBvhNode *waiting[DEEPEST];
  Slabs slabs;
  slabs_start(&slabs, bundle, nodes->box);
  entries[0] = enter_box(&slabs, packet, &nodes->box);
  waiting[0] = nodes;
  // Leaves are tried a few at a time, so that their triangles have time to arrive from memory.
  const PwBvhNode *leaves[LEAVES_AT_A_TIME];
  int leaf_count = 0;
  for (int depth = 1; depth-- > 0 && any(lanes);) {
    const PwBvhNode *node = waiting[depth];
    bool reached = any(lanes & (entries[depth] <= packet->t_max));
    while (reached && node->count == 0) {
      const PwBvhNode *near = &nodes[node->first + bundle->backwards[node->axis]];
      const PwBvhNode *far = &nodes[node->first + !bundle->backwards[node->axis]];
      fetch_below(&frame->targets.index.bvh, near);
      fetch_below(&frame->targets.index.bvh, far);
      entries[depth] = enter_box(&slabs, packet, &far->box);
      waiting[depth] = far;
      bool far_reached = any(lanes & (entries[depth] <= packet->t_max));
      bool near_reached = any(lanes & (enter_box(&slabs, packet, &near->box) <= packet->t_max));
      depth += near_reached && far_reached;
      node = near_reached ? near : far;
      reached = near_reached || far_reached;
    }
    if (reached) {
      leaves[leaf_count++] = node;
      fetch_triangles(&frame->targets, node);
    }
    for (int i = 0; i < leaf_count && (leaf_count == LEAVES_AT_A_TIME || depth == 0); i++) {
      try_leaf(frame, bundle, packet, lanes, leaves[i]);
      lanes = still_looking(packet, lanes);
    }
    leaf_count %= LEAVES_AT_A_TIME;
  }
}

void TWIN(search_packet)(const Frame *frame, Packet *packet, Mask lanes) {
  Vec3s d = add(packet->direction, all_of3(pw_grey(0))); // which turns -0 into 0
  Mask x_longest = (absolute(d.x) >= absolute(d.y)) & (absolute(d.x) >= absolute(d.z));
  Ints axis = ~x_longest & (2 + (absolute(d.y) >= absolute(d.z)));
  Ints kinds = ((d.x < 0) & 1) | ((d.y < 0) & 2) | ((d.z < 0) & 4) | axis << 3;
  while (frame->targets.index.bvh.node_count > 0 && any(lanes)) {
    int32_t kind = kinds[first_lane(lanes)];
    Bundle bundle = {{packet->origin.x, packet->origin.y, packet->origin.z},
                     {d.x, d.y, d.z},
                     {kind & 1, kind & 2, kind & 4},
                     kind >> 3};
    (frame->picture_only ? search_quickly : search_faithfully)(frame, &bundle, packet,
                                                               lanes & (kinds == kind));
    lanes &= kinds != kind;
  }
}

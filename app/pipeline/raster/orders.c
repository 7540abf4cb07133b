// The passes that put polygons in order from back to front, and the pass that paints them.
#include "pipeline/raster/plan.h"

#include <string.h>

// A piece that draws nothing.
static RasterPiece about_polygon(const Frame *frame, uint32_t polygon) {
  return (RasterPiece){.face = pw_triangle_of(&frame->plan->polygons, polygon)->sample.face};
}

static void make_room_for_order(RasterPlan *plan) {
  plan->order.items = NEW_ARRAY(uint32_t, plan->polygons.count);
  plan->order.capacity = plan->polygons.count;
}

// --- The painter's sort ---

static RasterPiece describe_key(const Frame *frame, const RasterPass *pass, size_t piece) {
  (void)pass;
  return about_polygon(frame, (uint32_t)piece);
}

static void find_key(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                     PwFragmentSink *sink, PwListener *listener) {
  (void)pass, (void)scissor, (void)sink;
  pw_painter_key(&tools->frame->plan->polygons, (uint32_t)piece, listener);
}

bool plan_painter(Frame *frame) {
  RasterPlan *plan = frame->plan;
  make_room_for_order(plan);
  require_memory(pw_sort_far_to_near(&plan->polygons, true, plan->order.items));
  plan->order.count = plan->polygons.count;
  plan_add(frame,
           (RasterPass){.count = plan->polygons.count, .describe = describe_key, .run = find_key});
  return true;
}

// --- Newell's ---

static PwNewell copy_of_list(PwNewell list) {
  list.room = list.count;
  list.entries =
      memcpy(NEW_ARRAY(PwNewellEntry, list.count), list.entries, list.count * sizeof *list.entries);
  return list;
}

static RasterPiece describe_turns(const Frame *frame, const RasterPass *pass, size_t piece) {
  (void)pass;
  return about_polygon(frame, pw_newell_entry(&frame->plan->newell.items[piece].list, 0)->polygon);
}

static void take_turns(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                       PwFragmentSink *sink, PwListener *listener) {
  (void)pass, (void)scissor, (void)sink;
  const RasterPlan *plan = tools->frame->plan;
  const NewellStart *start = &plan->newell.items[piece];
  PwPolygons set = pw_polygons_as_of(&plan->polygons, start->polygon_count);
  PwNewell list = copy_of_list(start->list);
  list.set = &set;
  uint64_t comparisons = 0;
  for (uint32_t turn = 0; turn < start->turns; turn++) {
    pw_newell_turn(&list, &comparisons, listener);
    require_memory(!set.out_of_memory);
  }
  free(list.entries);
}

// A short list is kept at every turn. A long one is kept only when the comparisons since the last
// copy have cost far more than another will.
bool plan_newell(Frame *frame) {
  enum { SHORT_LIST = 300, COMPARISONS_AN_ENTRY = 16 };
  RasterPlan *plan = frame->plan;
  PwNewell list;
  require_memory(pw_newell_start(&list, &plan->polygons));
  uint64_t comparisons = UINT64_MAX;
  while (list.count > 0 && plan_goes_on(frame, list.settled, (double)list.settled + list.count)) {
    if (list.count <= SHORT_LIST || comparisons >= (uint64_t)list.count * COMPARISONS_AN_ENTRY) {
      LIST_ADD(plan->newell, (NewellStart){copy_of_list(list), plan->polygons.count, 0});
      comparisons = 0;
    }
    plan->newell.items[plan->newell.count - 1].turns++;
    int32_t settled = pw_newell_turn(&list, &comparisons, NULL);
    if (settled != PW_NO_POLYGON)
      LIST_ADD(plan->order, (uint32_t)settled);
  }
  free(list.entries);
  plan_add(frame, (RasterPass){
                      .count = plan->newell.count, .describe = describe_turns, .run = take_turns});
  return plan_goes_on(frame, 1, 1);
}

// --- The BSP tree ---

static RasterPiece describe_node(const Frame *frame, const RasterPass *pass, size_t piece) {
  return about_polygon(frame, frame->plan->bsp.nodes[pass_item(pass, piece)].splitter);
}

static void build_node(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                       PwFragmentSink *sink, PwListener *listener) {
  (void)pass, (void)scissor, (void)sink;
  require_memory(pw_bsp_replay(&tools->frame->plan->bsp, (uint32_t)piece, listener));
}

static void visit_node(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                       PwFragmentSink *sink, PwListener *listener) {
  (void)scissor, (void)sink;
  int32_t children[2];
  pw_bsp_children(&tools->frame->plan->bsp, pass->items[piece], children, listener);
}

bool plan_bsp(Frame *frame) {
  RasterPlan *plan = frame->plan;
  PwBsp *tree = &plan->bsp;
  require_memory(pw_bsp_start(tree, &plan->polygons));
  while (tree->waiting_count > 0) {
    if (!plan_goes_on(frame, tree->used_count, plan->polygons.count))
      return false;
    require_memory(pw_bsp_grow(tree));
  }
  uint32_t *visits = NEW_ARRAY(uint32_t, tree->node_count);
  uint32_t count = 0;
  make_room_for_order(plan);
  require_memory(pw_bsp_walk(tree, visits, plan->order.items, &count));
  plan->order.count = count;
  plan_add(frame,
           (RasterPass){.count = tree->node_count, .describe = describe_node, .run = build_node});
  plan_add(frame, (RasterPass){.count = tree->node_count,
                               .describe = describe_node,
                               .run = visit_node,
                               .items = visits});
  return true;
}

// --- Painting ---

static RasterPiece describe_stroke(const Frame *frame, const RasterPass *pass, size_t piece) {
  (void)pass;
  uint32_t polygon = frame->plan->order.items[piece];
  return (RasterPiece){about_polygon(frame, polygon).face,
                       pw_polygon_bounds(&frame->plan->polygons, polygon), false};
}

static void paint_stroke(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                         PwFragmentSink *sink, PwListener *listener) {
  const RasterPlan *plan = tools->frame->plan;
  pw_paint_in_order(&plan->polygons, (PwPolygonList){plan->order.items, (uint32_t)pass->count},
                    (uint32_t)piece, scissor, sink, listener);
}

bool keep_painted(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
                  PwListener *listener) {
  (void)frame;
  return pw_paint_over(samples, fragment, listener);
}

void plan_painting(Frame *frame) {
  if (frame->plan->order.count > 0)
    plan_add(frame, (RasterPass){.count = frame->plan->order.count,
                                 .describe = describe_stroke,
                                 .run = paint_stroke,
                                 .keep = keep_painted});
}

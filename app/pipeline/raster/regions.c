// The passes whose pieces are parts of the image: Warnock's regions, and scan lines.
#include "pipeline/raster/plan.h"

static RasterPiece describe_region(const Frame *frame, const RasterPass *pass, size_t piece) {
  (void)pass;
  const PwRegion *region = &frame->plan->warnock.regions[piece];
  return (RasterPiece){NO_FACE, region->divided ? (PwRect){0} : region->area, false};
}

static void paint_region(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                         PwFragmentSink *sink, PwListener *listener) {
  (void)pass;
  require_memory(
      pw_warnock_paint(&tools->frame->plan->warnock, (uint32_t)piece, scissor, sink, listener));
}

bool plan_warnock(Frame *frame) {
  PwWarnock *tree = &frame->plan->warnock;
  double total = (double)pw_pixel_count(frame->scene->size);
  double settled = 0;
  require_memory(pw_warnock_start(tree, &frame->plan->polygons));
  while (tree->waiting_count > 0) {
    if (!plan_goes_on(frame, settled, total))
      return false;
    require_memory(pw_warnock_grow(tree));
    const PwRegion *last = &tree->regions[tree->region_count - 1];
    settled += last->divided ? 0
                             : (double)(last->area.right - last->area.left) *
                                   (last->area.bottom - last->area.top);
  }
  plan_add(frame, (RasterPass){.count = tree->region_count,
                               .describe = describe_region,
                               .run = paint_region,
                               .keep = keep_painted});
  return true;
}

static RasterPiece describe_row(const Frame *frame, const RasterPass *pass, size_t piece) {
  (void)pass;
  return (RasterPiece){NO_FACE, {0, (int)piece, frame->scene->size.width, (int)piece + 1}, false};
}

// A row is always worked out whole. Only the scissor's part of it may be changed.
typedef struct {
  PwFragmentSink sink;
  PwFragmentSink *inner;
  PwRect scissor;
} Scissored;

static bool keep_inside(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  const Scissored *cut = (const Scissored *)self;
  return pw_rect_contains(cut->scissor, fragment->pixel) &&
         cut->inner->accept(cut->inner, fragment, listener);
}

static void paint_row(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener) {
  (void)pass;
  const RasterPlan *plan = tools->frame->plan;
  require_memory(pw_scan_row(&plan->polygons, pw_bin_at(&plan->bins, (PwPixel){0, (int)piece}),
                             (int)piece, &(Scissored){{keep_inside}, sink, scissor}.sink,
                             listener));
}

bool plan_scan_lines(Frame *frame) {
  RasterPlan *plan = frame->plan;
  PwSize size = frame->scene->size;
  require_memory(pw_bins_create(&plan->bins, &plan->polygons,
                                (PwPolygonList){NULL, plan->polygons.count},
                                (PwSize){size.width, 1}));
  plan_add(frame, (RasterPass){.count = (size_t)size.height,
                               .describe = describe_row,
                               .run = paint_row,
                               .keep = keep_painted});
  return true;
}

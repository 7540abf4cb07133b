// Anti-aliasing's pass, whose pieces are the pixels that any polygon reaches into.
#include "pipeline/blend.h"
#include "pipeline/raster/plan.h"

static PwFragment work_on_pixel(RasterTools *tools, PwPixel pixel, PwListener *listener) {
  const Frame *frame = tools->frame;
  PwFragment result = pw_antialias_pixel(&tools->pixel, frame->options.method.antialias, pixel,
                                         pw_bin_at(&frame->plan->bins, pixel), listener);
  require_memory(!tools->pixel.out_of_memory);
  return result;
}

static RasterPiece describe_pixel(const Frame *frame, const RasterPass *pass, size_t piece) {
  uint32_t index = pass->items[piece];
  bool covered = frame->samples.primitive[index] != PW_NO_PRIMITIVE;
  return (RasterPiece){covered ? (int64_t)frame->samples.face[index] : NO_FACE,
                       pw_rect_of_pixel(pw_pixel_at(frame->scene->size, index)), true};
}

// A pixel depends on no other, so with nobody listening the finished frame's will do.
static void run_pixel(RasterTools *tools, const RasterPass *pass, size_t piece, PwRect scissor,
                      PwFragmentSink *sink, PwListener *listener) {
  (void)scissor;
  const Frame *frame = tools->frame;
  PwPixel pixel = pw_pixel_at(frame->scene->size, pass->items[piece]);
  PwFragment result =
      listener ? work_on_pixel(tools, pixel, listener)
               : (PwFragment){pixel, pw_sample_at(&frame->samples, pass->items[piece]), 1};
  sink->accept(sink, &result, listener);
}

static bool keep_pixel(const Frame *frame, PwSampleBuffer *samples, const PwFragment *fragment,
                       PwListener *listener) {
  (void)frame;
  return pw_keep_pixel(samples, fragment, listener);
}

typedef struct {
  Task task;
  Frame *frame;
  PlacedFragments *rows;
} RowTask;

static void work_on_rows(const Task *self, size_t first, size_t end) {
  const RowTask *task = (const RowTask *)self;
  Frame *frame = task->frame;
  RasterTools tools;
  frame_enter(frame);
  raster_tools_create(&tools, frame);
  for (PwPixel pixel = {0, (int)first}; pixel.y < (int)end; pixel.y++)
    for (pixel.x = 0; pixel.x < frame->scene->size.width && !frame->crew->cancelled; pixel.x++) {
      PwFragment result = work_on_pixel(&tools, pixel, NULL);
      const PwPixelWork *work = &tools.pixel;
      pw_keep_pixel(&frame->samples, &result, NULL);
      bool whole = work->fragment_count == 1 && result.cover == 1 &&
                   frame->options.method.antialias != pw_supersample;
      for (int i = 0; !whole && i < work->fragment_count; i++)
        LIST_ADD(task->rows[pixel.y],
                 (PlacedFragment){pw_pixel_index(frame->scene->size, pixel), work->fragments[i]});
    }
  raster_tools_destroy(&tools);
}

static bool run_every_pixel(Frame *frame, RasterPass *pass) {
  size_t height = (size_t)frame->scene->size.height;
  size_t count = pw_pixel_count(frame->scene->size);
  PlacedFragments *rows = NEW_ARRAY(PlacedFragments, height);
  bool finished =
      parallel_for(frame->crew, height, 2, &(RowTask){{work_on_rows}, frame, rows}.task);
  blend_collect(frame, rows, height);
  free(rows);

  size_t first_piece = raster_piece_count(frame);
  pass->items = NEW_ARRAY(uint32_t, count);
  for (size_t i = 0; i < count; i++)
    if (frame->samples.overdraw[i] > 0) {
      frame->plan->writer[i] = (uint32_t)(first_piece + pass->count);
      pass->items[pass->count++] = (uint32_t)i;
    }
  return finished;
}

void plan_antialiasing(Frame *frame) {
  RasterPlan *plan = frame->plan;
  bool in_order = frame->options.method.visibility != VISIBILITY_ZBUFFER;
  PwPolygonList list = {plan->order.items,
                        in_order ? (uint32_t)plan->order.count : plan->polygons.count};
  require_memory(pw_bins_create(&plan->bins, &plan->polygons, list, (PwSize){8, 8}));
  plan_add(frame, (RasterPass){.describe = describe_pixel,
                               .run = run_pixel,
                               .keep = keep_pixel,
                               .run_all = run_every_pixel});
}

// Runs a plan's passes over the whole frame, shared among threads by bands of rows.
#include "pipeline/blend.h"
#include "pipeline/raster/plan.h"

#include <string.h>

enum { ROWS_AT_A_TIME = 32 };

typedef struct {
  Task task;
  Frame *frame;
  const RasterPass *pass;
  size_t first_piece;
  PlacedFragments *veils; // by band
} PassTask;

typedef struct {
  PwFragmentSink sink;
  const PassTask *task;
  PlacedFragments *veils;
  size_t piece;
} BandSink;

static bool keep_in_frame(PwFragmentSink *self, const PwFragment *fragment, PwListener *listener) {
  const BandSink *band = (const BandSink *)self;
  Frame *frame = band->task->frame;
  const RasterPass *pass = band->task->pass;
  size_t index = pw_sample_index(&frame->samples, fragment->pixel);
  PwSample before = pass->makes_veils ? pw_sample_at(&frame->samples, index) : (PwSample){0};
  if (!pass->keep(frame, &frame->samples, fragment, listener))
    return false;
  if (pass->makes_veils) {
    // The pixel's first veil finds the opaque surface still there, and puts it at the bottom.
    if (before.primitive != PW_NO_PRIMITIVE && before.depth == frame->plan->opaque_depth[index])
      LIST_ADD(*band->veils, (PlacedFragment){index, {before, 1, {0.5F, 0.5F}}});
    PwBlendFragment veil = {fragment->sample,
                            fragment->cover * face_opacity(frame, fragment->sample.face),
                            {0.5F, 0.5F}};
    veil.sample.overdraw = frame->samples.overdraw[index];
    LIST_ADD(*band->veils, (PlacedFragment){index, veil});
  }
  if (frame->plan->writer && (!pass->makes_veils || fragment->sample.depth < before.depth))
    frame->plan->writer[index] = (uint32_t)(band->task->first_piece + band->piece);
  return true;
}

// Every band takes the pieces in the same order, so the result does not depend on the threads.
static void draw_rows(const Task *self, size_t first, size_t end) {
  const PassTask *task = (const PassTask *)self;
  const Frame *frame = task->frame;
  const RasterPass *pass = task->pass;
  PwRect rows = {0, (int)first, frame->scene->size.width, (int)end};
  BandSink band = {{keep_in_frame}, task, &task->veils[first / ROWS_AT_A_TIME], 0};
  RasterTools tools;
  frame_enter(frame);
  raster_tools_create(&tools, frame);
  for (; band.piece < pass->count && !frame->crew->cancelled; band.piece++)
    if (!pw_rect_is_empty(pw_rect_overlap(pass->describe(frame, pass, band.piece).bounds, rows)))
      pass->run(&tools, pass, band.piece, rows, &band.sink, NULL);
  raster_tools_destroy(&tools);
}

static bool draw_pass(Frame *frame, const RasterPass *pass, size_t first_piece) {
  PwSize size = frame->scene->size;
  size_t count = pw_pixel_count(size);
  size_t bands = (size_t)(size.height + ROWS_AT_A_TIME - 1) / ROWS_AT_A_TIME;
  if (pass->makes_veils)
    frame->plan->opaque_depth =
        memcpy(UNSET_ARRAY(float, count), frame->samples.depth, count * sizeof(float));
  PlacedFragments *veils = NEW_ARRAY(PlacedFragments, bands);
  bool finished = parallel_for(frame->crew, (size_t)size.height, ROWS_AT_A_TIME,
                               &(PassTask){{draw_rows}, frame, pass, first_piece, veils}.task);
  if (pass->makes_veils)
    blend_collect(frame, veils, bands);
  free(veils);
  return finished;
}

bool raster_plan_draw(Frame *frame) {
  size_t first_piece = 0;
  for (int i = 0; i < frame->plan->pass_count; i++) {
    RasterPass *pass = &frame->plan->passes[i];
    if (pass->keep &&
        !(pass->run_all ? pass->run_all(frame, pass) : draw_pass(frame, pass, first_piece)))
      return false;
    first_piece += pass->count;
  }
  return true;
}

#include "pipeline/raster_replay.h"

#include "pipeline/fast/fast.h"

void raster_replay_create(RasterReplay *replay, const Frame *frame, PwRect region) {
  *replay = (RasterReplay){.frame = frame};
  require_memory(pw_rasterizer_create(&replay->rasterizer, &frame->options.rasterization,
                                      frame->scene->size, frame->most_corners) &&
                 pw_samples_create(&replay->samples, region));
}

void raster_replay_destroy(RasterReplay *replay) {
  pw_rasterizer_destroy(&replay->rasterizer);
  pw_samples_destroy(&replay->samples);
  free(replay->undo.items);
  *replay = (RasterReplay){0};
}

static void draw_silently(RasterReplay *replay, uint32_t first, uint32_t end, PwRect scissor) {
  const Frame *frame = replay->frame;
  PwDepthBuffer buffer = pw_depth_buffer(replay->rasterizer.kit, &replay->samples);
  scissor = pw_rect_overlap(scissor, replay->samples.area);
  for (uint32_t face = first; face < end && !pw_rect_is_empty(scissor); face++)
    if (!pw_rect_is_empty(pw_rect_overlap(frame->face_bounds[face], scissor)))
      pw_rasterize_face(&replay->rasterizer, &frame->clipped, face, scissor, &buffer.sink, NULL);
}

// Roughly, in fragments: what the readable code would do to draw these faces where they touch
// `rect`.
static bool is_much_work(const Frame *frame, uint32_t first, uint32_t end, PwRect rect) {
  enum { MUCH = 40000, SETTING_UP = 4 };
  int64_t work = 0;
  for (uint32_t face = first; face < end && work < MUCH; face++) {
    PwRect part = pw_rect_overlap(frame->face_bounds[face], rect);
    work += pw_rect_is_empty(part)
                ? 0
                : SETTING_UP + (int64_t)(part.right - part.left) * (part.bottom - part.top);
  }
  return work >= MUCH;
}

// Draws faces first..end inside `rect`. The twin can only draw everything again, which may be less.
static void catch_up(RasterReplay *replay, uint32_t first, uint32_t end, PwRect rect) {
  const Frame *frame = replay->frame;
  PwRect area = replay->samples.area;
  bool whole = area.right - area.left == frame->scene->size.width &&
               area.bottom - area.top == frame->scene->size.height;
  if (frame->fast && whole && is_much_work(frame, first, end, rect)) {
    fast_redraw(frame, end, &replay->samples);
    return;
  }
  if (first == 0)
    pw_samples_clear(&replay->samples, rect);
  draw_silently(replay, first, end, rect);
}

// Brings the samples to how they were just before `face`.
static void seek(RasterReplay *replay, uint32_t face) {
  if (replay->replayed_whole && face > replay->drawn) {
    replay->drawn++;
    replay->undo.count = 0;
  }
  while (replay->undo.count > 0) {
    const SavedSample *saved = &replay->undo.items[--replay->undo.count];
    pw_sample_store(&replay->samples, saved->index, saved->sample);
  }
  if (face >= replay->drawn) {
    if (face > replay->drawn)
      catch_up(replay, replay->drawn, face, replay->samples.area);
  } else if (!pw_rect_is_empty(replay->samples.area)) {
    // Going back means drawing again, but only where the later faces reached.
    PwRect touched = {0};
    for (uint32_t later = face; later < replay->drawn; later++)
      touched = pw_rect_union(touched, replay->frame->face_bounds[later]);
    catch_up(replay, 0, face, touched);
  }
  replay->drawn = face;
}

// The depth buffer, but it remembers what it overwrites and stops where the listener does.
typedef struct {
  PwFragmentSink sink;
  RasterReplay *replay;
  PwDepthBuffer buffer;
} StoppingSink;

static bool accept_until_stop(PwFragmentSink *self, const PwFragment *fragment,
                              PwListener *listener) {
  StoppingSink *sink = (StoppingSink *)self;
  RasterReplay *replay = sink->replay;
  bool stopped = listener->next >= listener->end;
  if (stopped)
    replay->replayed_whole = false;
  if (stopped || !pw_rect_contains(replay->samples.area, fragment->pixel))
    return sink->buffer.kit->depth_test(fragment->sample.depth, 1, listener);
  size_t index = pw_sample_index(&replay->samples, fragment->pixel);
  LIST_ADD(replay->undo, (SavedSample){index, pw_sample_at(&replay->samples, index)});
  return sink->buffer.sink.accept(&sink->buffer.sink, fragment, listener);
}

void raster_replay_face(RasterReplay *replay, uint32_t face, PwListener *listener) {
  const Frame *frame = replay->frame;
  seek(replay, face);
  replay->replayed_whole = true;
  StoppingSink sink = {
      {accept_until_stop}, replay, pw_depth_buffer(replay->rasterizer.kit, &replay->samples)};
  pw_rasterize_face(&replay->rasterizer, &frame->clipped, face, pw_whole_image(frame->scene->size),
                    &sink.sink, listener);
}

#include "pipeline/raster/replay.h"

#include "pipeline/fast/fast.h"

void raster_replay_create(RasterReplay *replay, const Frame *frame, PwRect region) {
  *replay = (RasterReplay){.drawn = 0};
  raster_tools_create(&replay->tools, frame);
  require_memory(pw_samples_create(&replay->samples, region) &&
                 pw_samples_create(&replay->spare, (PwRect){0, 0, 1, 1}));
}

void raster_replay_destroy(RasterReplay *replay) {
  raster_tools_destroy(&replay->tools);
  pw_samples_destroy(&replay->samples);
  pw_samples_destroy(&replay->spare);
  free(replay->undo.items);
  *replay = (RasterReplay){0};
}

// With a listener, it remembers what it overwrites and stops where the listener does.
typedef struct {
  PwFragmentSink sink;
  RasterReplay *replay;
  const RasterPass *pass;
} ReplaySink;

static bool accept_until_stop(PwFragmentSink *self, const PwFragment *fragment,
                              PwListener *listener) {
  const ReplaySink *sink = (const ReplaySink *)self;
  RasterReplay *replay = sink->replay;
  PwSampleBuffer *samples = &replay->samples;
  bool stopped = listener && listener->next >= listener->end;
  if (stopped)
    replay->replayed_whole = false;
  if (stopped || !pw_rect_contains(samples->area, fragment->pixel)) {
    samples = &replay->spare;
    samples->area = pw_rect_of_pixel(fragment->pixel);
    pw_sample_store(samples, 0, (PwSample){.primitive = PW_NO_PRIMITIVE, .depth = 1});
  } else if (listener) {
    size_t index = pw_sample_index(samples, fragment->pixel);
    LIST_ADD(replay->undo, (SavedSample){index, pw_sample_at(samples, index)});
  }
  return sink->pass->keep(replay->tools.frame, samples, fragment, listener);
}

static void run(RasterReplay *replay, size_t piece, PwRect scissor, PwListener *listener) {
  const RasterPass *pass = raster_pass_of(replay->tools.frame, &piece);
  pass->run(&replay->tools, pass, piece, scissor,
            &(ReplaySink){{accept_until_stop}, replay, pass}.sink, listener);
}

static void draw_silently(RasterReplay *replay, size_t first, size_t end, PwRect scissor) {
  const Frame *frame = replay->tools.frame;
  scissor = pw_rect_overlap(scissor, replay->samples.area);
  for (size_t piece = first; piece < end && !pw_rect_is_empty(scissor); piece++)
    if (!pw_rect_is_empty(pw_rect_overlap(raster_piece_bounds(frame, piece), scissor)))
      run(replay, piece, scissor, NULL);
}

// Roughly, in fragments: what the readable code would do to draw these faces where they touch
// `rect`.
static bool is_much_work(const Frame *frame, size_t first, size_t end, PwRect rect) {
  enum { MUCH = 40000, SETTING_UP = 4 };
  int64_t work = 0;
  for (size_t face = first; face < end && work < MUCH; face++) {
    PwRect part = pw_rect_overlap(frame->face_bounds[face], rect);
    work += pw_rect_is_empty(part)
                ? 0
                : SETTING_UP + (int64_t)(part.right - part.left) * (part.bottom - part.top);
  }
  return work >= MUCH;
}

// Draws pieces first..end inside `rect`. The twin can only draw everything again, which may be
// less.
static void catch_up(RasterReplay *replay, size_t first, size_t end, PwRect rect) {
  const Frame *frame = replay->tools.frame;
  PwRect area = replay->samples.area;
  bool whole = area.right - area.left == frame->scene->size.width &&
               area.bottom - area.top == frame->scene->size.height;
  if (frame->fast && whole && is_much_work(frame, first, end, rect)) {
    fast_redraw(frame, (uint32_t)end, &replay->samples);
    return;
  }
  if (first == 0)
    pw_samples_clear(&replay->samples, rect);
  draw_silently(replay, first, end, rect);
}

// Brings the samples to how they were just before `piece`.
static void seek(RasterReplay *replay, size_t piece) {
  if (replay->replayed_whole && piece > replay->drawn) {
    replay->drawn++;
    replay->undo.count = 0;
  }
  while (replay->undo.count > 0) {
    const SavedSample *saved = &replay->undo.items[--replay->undo.count];
    pw_sample_store(&replay->samples, saved->index, saved->sample);
  }
  if (piece >= replay->drawn) {
    if (piece > replay->drawn)
      catch_up(replay, replay->drawn, piece, replay->samples.area);
  } else if (!pw_rect_is_empty(replay->samples.area)) {
    // Going back means drawing again, but only where the later pieces reached.
    PwRect touched = {0};
    for (size_t later = piece; later < replay->drawn; later++)
      touched = pw_rect_union(touched, raster_piece_bounds(replay->tools.frame, later));
    catch_up(replay, 0, piece, touched);
  }
  replay->drawn = piece;
}

void raster_replay_piece(RasterReplay *replay, size_t piece, PwListener *listener) {
  seek(replay, piece);
  replay->replayed_whole = true;
  run(replay, piece, pw_whole_image(replay->tools.frame->scene->size), listener);
}

#include "pipeline/trace.h"

typedef struct {
  PwListener listener;
  Stage stage;
  StepVisitor *visitor;
  bool ended;
} Relay;

static void relay_step(PwListener *self, const PwStep *step) {
  Relay *relay = (Relay *)self;
  relay->ended = !relay->visitor->visit(relay->visitor, relay->stage, step);
  if (relay->ended)
    self->end = 0;
}

typedef struct {
  size_t first, end;
} PieceRange;

static PieceRange pieces_to_try(const Frame *frame, StepQuery query) {
  if (query.start >= step_count(frame, query.stage))
    return (PieceRange){0, 0};
  if (!query.one_pixel || query.stage == STAGE_RASTERIZATION)
    return (PieceRange){piece_of_step(frame, query.stage, query.start),
                        frame->steps[query.stage].piece_count};

  size_t piece = 0;
  if (stage_has_pixels(query.stage))
    return piece_of_pixel(frame, query.stage, query.pixel, &piece) ? (PieceRange){piece, piece + 1}
                                                                   : (PieceRange){0, 0};
  PwSample sample = pw_sample_at(&frame->samples, pw_pixel_index(frame->scene->size, query.pixel));
  if (sample.primitive == PW_NO_PRIMITIVE)
    return (PieceRange){0, 0};
  piece = piece_of_face(frame, query.stage, frame->clipped.faces[sample.face].source);
  return (PieceRange){piece, piece + 1};
}

static bool piece_matches(const Frame *frame, StepQuery query, size_t piece) {
  if (query.one_pixel && query.stage == STAGE_RASTERIZATION &&
      !pw_rect_contains(raster_piece_bounds(frame, piece), query.pixel))
    return false;
  return !query.one_primitive ||
         piece_subject(frame, query.stage, piece).primitive == query.primitive;
}

static void trace_range(const Frame *frame, StepQuery query, PieceRange range,
                        StepVisitor *visitor) {
  Relay relay = {{.hear = relay_step,
                  .first = query.start,
                  .end = UINT64_MAX,
                  .one_pixel = query.one_pixel && stage_has_pixels(query.stage),
                  .pixel = query.pixel},
                 query.stage,
                 visitor,
                 false};
  Replayer replayer;
  replayer_create(&replayer, frame, query.stage,
                  query.one_pixel ? pw_rect_of_pixel(query.pixel)
                                  : pw_whole_image(frame->scene->size));
  for (size_t piece = range.first; piece < range.end && !relay.ended; piece++)
    if (piece_matches(frame, query, piece))
      replay_piece(&replayer, piece, &relay.listener);
  if (query.one_pixel && query.stage == STAGE_TEXTURING && frame_finishes_pixels(frame) &&
      !relay.ended) {
    size_t last = frame->visible.count + pw_pixel_index(frame->scene->size, query.pixel);
    if (piece_matches(frame, query, last))
      replay_piece(&replayer, last, &relay.listener);
  }
  replayer_destroy(&replayer);
}

void trace_steps(const Frame *frame, StepQuery query, StepVisitor *visitor) {
  trace_range(frame, query, pieces_to_try(frame, query), visitor);
}

void trace_piece(const Frame *frame, Stage stage, size_t piece, StepVisitor *visitor) {
  trace_range(frame, (StepQuery){.stage = stage}, (PieceRange){piece, piece + 1}, visitor);
}

typedef struct {
  StepVisitor visitor;
  uint64_t count;
} Counter;

static bool count_step(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  (void)step;
  ((Counter *)self)->count++;
  return true;
}

uint64_t trace_count(const Frame *frame, StepQuery query) {
  Counter counter = {{count_step}, 0};
  trace_steps(frame, query, &counter.visitor);
  return counter.count;
}

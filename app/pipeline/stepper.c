#include "pipeline/stepper.h"

#include "pipeline/display.h"

void stepper_create(Stepper *stepper, const Frame *frame, Stage stage) {
  *stepper = (Stepper){0};
  replayer_create(&stepper->replayer, frame, stage, pw_whole_image(frame->scene->size));
  replayer_create(&stepper->scout, frame, stage, (PwRect){0});
}

void stepper_destroy(Stepper *stepper) {
  replayer_destroy(&stepper->replayer);
  replayer_destroy(&stepper->scout);
  pw_explanation_destroy(&stepper->shown.explanation);
  pw_marks_destroy(&stepper->shown.marks);
  *stepper = (Stepper){0};
}

typedef struct {
  PwListener listener;
  ShownStep *shown;
} Recorder;

static void end_section(PwMarks *marks) {
  size_t kept = 0;
  for (size_t i = 0; i < marks->count; i++)
    if (marks->items[i].life == PW_LIFE_PIECE)
      marks->items[kept++] = marks->items[i];
  marks->count = kept;
}

static void record_step(PwListener *self, const PwStep *step) {
  ShownStep *shown = ((Recorder *)self)->shown;
  bool current = step->number == shown->number;
  PwExplanation *explanation = &shown->explanation;
  pw_explain(step, explanation);
  if (explanation->begins_section)
    end_section(&shown->marks);
  for (size_t i = 0; i < explanation->marks.count; i++)
    if (current || explanation->marks.items[i].life != PW_LIFE_STEP)
      pw_marks_append(&shown->marks, &explanation->marks, &explanation->marks.items[i]);
  shown->kind = step->kind;
  shown->subject = step->subject;
  shown->file = step->file;
  shown->line = step->line;
  shown->is_rejection = pw_step_is_rejection(step);
}

static uint64_t piece_start(const Stepper *stepper, size_t piece) {
  return stepper->replayer.frame->steps[stepper->replayer.stage].first_step[piece];
}

static size_t piece_holding(const Stepper *stepper, uint64_t step) {
  return piece_of_step(stepper->replayer.frame, stepper->replayer.stage, step);
}

static size_t piece_count(const Stepper *stepper) {
  return stepper->replayer.frame->steps[stepper->replayer.stage].piece_count;
}

void stepper_show(Stepper *stepper, uint64_t step) {
  ShownStep *shown = &stepper->shown;
  shown->number = step;
  shown->piece = piece_holding(stepper, step);
  shown->ends_piece = step + 1 == piece_start(stepper, shown->piece + 1);
  pw_marks_clear(&shown->marks);
  Recorder recorder = {{.hear = record_step, .first = step, .end = step + 1, .with_trail = true},
                       shown};
  replay_piece(&stepper->replayer, shown->piece, &recorder.listener);
}

// The steps first..end that make up one pixel, face or primitive.
typedef struct {
  uint64_t first, end;
} StepRun;

// Finds the run of steps around `step` that are about the same pixel, or about none.
typedef struct {
  PwListener listener;
  uint64_t step;
  StepRun run;
  PwSubject subject;
} RunFinder;

static void extend_run(PwListener *self, const PwStep *step) {
  RunFinder *finder = (RunFinder *)self;
  bool same =
      step->number == finder->run.end && step->subject.has_pixel == finder->subject.has_pixel &&
      (!step->subject.has_pixel || pw_same_pixel(step->subject.pixel, finder->subject.pixel));
  if (same) {
    finder->run.end++;
  } else if (step->number <= finder->step) {
    finder->run = (StepRun){step->number, step->number + 1};
    finder->subject = step->subject;
  } else {
    self->end = 0;
  }
}

static StepRun pixel_run(Stepper *stepper, uint64_t step) {
  size_t piece = piece_holding(stepper, step);
  const Frame *frame = stepper->scout.frame;
  RasterPiece drawn = stepper->scout.stage == STAGE_RASTERIZATION
                          ? raster_piece(frame, piece)
                          : (RasterPiece){.one_pixel = true};
  if (drawn.one_pixel || (pw_rect_is_empty(drawn.bounds) && !raster_is_plain(frame)))
    return (StepRun){piece_start(stepper, piece), piece_start(stepper, piece + 1)};
  // No run is longer than a face's set-up, which has two steps for each corner.
  uint64_t reach =
      2 * (uint64_t)(drawn.face == NO_FACE ? 0 : frame->clipped.faces[drawn.face].corner_count) +
      64;
  RunFinder finder = {
      {.hear = extend_run, .first = step > reach ? step - reach : 0, .end = UINT64_MAX},
      .step = step,
      .run = {UINT64_MAX, UINT64_MAX}};
  replay_piece(&stepper->scout, piece, &finder.listener);
  return finder.run;
}

static int32_t primitive_of(const Stepper *stepper, size_t piece) {
  return piece_subject(stepper->replayer.frame, stepper->replayer.stage, piece).primitive;
}

static StepRun primitive_run(const Stepper *stepper, uint64_t step) {
  size_t first = piece_holding(stepper, step);
  size_t end = first + 1;
  int32_t primitive = primitive_of(stepper, first);
  // The camera and each node stand alone, but a stretch of background is passed in one go.
  PwSubject subject = piece_subject(stepper->replayer.frame, stepper->replayer.stage, first);
  bool runs_on =
      stage_is_renderer(stepper->replayer.stage) ? subject.has_pixel : primitive != PW_NO_PRIMITIVE;
  size_t least = 0;
  if (runs_on && stepper->replayer.stage == STAGE_VIRTUAL)
    piece_of_pixel(stepper->replayer.frame, STAGE_VIRTUAL, (PwPixel){0, 0}, &least);
  if (runs_on) {
    while (first > least && primitive_of(stepper, first - 1) == primitive)
      first--;
    while (end < piece_count(stepper) && primitive_of(stepper, end) == primitive)
      end++;
  }
  return (StepRun){piece_start(stepper, first), piece_start(stepper, end)};
}

static StepRun run_around(Stepper *stepper, uint64_t step, Stride stride) {
  switch (stride) {
  case STRIDE_OPERATION:
    return (StepRun){step, step + 1};
  case STRIDE_PIXEL:
    return pixel_run(stepper, step);
  case STRIDE_PRIMITIVE:
    return primitive_run(stepper, step);
  default:
    return (StepRun){0, piece_start(stepper, piece_count(stepper))};
  }
}

uint64_t stepper_stride(Stepper *stepper, uint64_t from, Stride stride, int direction) {
  uint64_t total = piece_start(stepper, piece_count(stepper));
  if (direction > 0)
    return from + 1 < total ? run_around(stepper, from + 1, stride).end - 1 : from;
  uint64_t first = from > 0 ? run_around(stepper, from, stride).first : 0;
  return first > 0 ? first - 1 : 0;
}

typedef struct {
  PwListener listener;
  uint64_t found;
  bool any, settled;
} PixelFinder;

// A polygon's triangles may each test the pixel; the one that covers it is wanted.
static void note_pixel_step(PwListener *self, const PwStep *step) {
  PixelFinder *finder = (PixelFinder *)self;
  if (finder->settled)
    return;
  finder->found = step->number;
  finder->any = true;
  finder->settled = !pw_step_is_rejection(step);
}

static bool find_raster_pixel(Stepper *stepper, PwPixel pixel, uint64_t *step) {
  const Frame *frame = stepper->scout.frame;

  PixelFinder finder = {
      .listener = {.hear = note_pixel_step, .end = UINT64_MAX, .one_pixel = true, .pixel = pixel}};
  size_t piece = 0;
  raster_piece_of_pixel(frame, pixel, &piece);
  for (; piece < piece_count(stepper) && !finder.any; piece++)
    if (pw_rect_contains(raster_piece_bounds(frame, piece), pixel))
      replay_piece(&stepper->scout, piece, &finder.listener);
  *step = finder.found;
  return finder.any;
}

typedef struct {
  StepVisitor visitor;
  uint64_t step;
  bool found;
} FirstStep;

static bool take_first(StepVisitor *self, Stage stage, const PwStep *step) {
  (void)stage;
  *(FirstStep *)self = (FirstStep){*self, step->number, true};
  return false;
}

bool stepper_find_pixel(Stepper *stepper, PwPixel pixel, uint64_t *step) {
  if (stepper->scout.stage == STAGE_RASTERIZATION)
    return find_raster_pixel(stepper, pixel, step);
  FirstStep first = {{take_first}, 0, false};
  trace_steps(stepper->scout.frame,
              (StepQuery){.stage = stepper->scout.stage, .one_pixel = true, .pixel = pixel},
              &first.visitor);
  *step = first.step;
  return first.found;
}

bool stepper_find_primitive(const Stepper *stepper, int32_t primitive, uint64_t *step) {
  for (size_t piece = 0; piece < piece_count(stepper); piece++)
    if (primitive_of(stepper, piece) == primitive) {
      *step = piece_start(stepper, piece);
      return true;
    }
  return false;
}

typedef struct {
  PwListener listener;
  bool routine_too, found;
  uint64_t step;
} RejectionFinder;

static void note_rejection(PwListener *self, const PwStep *step) {
  RejectionFinder *finder = (RejectionFinder *)self;
  if (pw_step_is_rejection(step) && (finder->routine_too || !step->kind->is_detail)) {
    finder->found = true;
    finder->step = step->number;
    self->end = 0;
  }
}

bool stepper_find_rejection(Stepper *stepper, uint64_t *step, bool routine_too,
                            double milliseconds) {
  double deadline = clock_milliseconds() + milliseconds;
  RejectionFinder finder = {
      {.hear = note_rejection, .first = *step, .end = UINT64_MAX}, routine_too, false, 0};
  while (*step < piece_start(stepper, piece_count(stepper))) {
    size_t piece = piece_holding(stepper, *step);
    replay_piece(&stepper->replayer, piece, &finder.listener);
    *step = finder.found ? finder.step : piece_start(stepper, piece + 1);
    if (finder.found || clock_milliseconds() > deadline)
      break;
  }
  // The search moved the depth buffer on, so put it back.
  if (piece_count(stepper) > 0)
    stepper_show(stepper, stepper->shown.number);
  return finder.found;
}

const PwVec3 *stepper_unfinished_color(const Stepper *stepper, size_t pixel_index) {
  const Frame *frame = stepper->replayer.frame;
  if (stepper->replayer.stage != STAGE_TEXTURING || !frame_finishes_pixels(frame) ||
      frame->visible.count + pixel_index < stepper->shown.piece + stepper->shown.ends_piece)
    return NULL;
  return &(frame->blend.unmixed ? frame->blend.unmixed
                                : display_input(frame->display))[pixel_index];
}

bool stepper_pixel_is_done(const Stepper *stepper, size_t pixel_index) {
  const Frame *frame = stepper->replayer.frame;
  size_t piece = 0;
  if (!piece_of_pixel(frame, stepper->replayer.stage, pw_pixel_at(frame->scene->size, pixel_index),
                      &piece))
    return true;
  return piece < stepper->shown.piece + stepper->shown.ends_piece;
}

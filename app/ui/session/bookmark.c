// Keeping one's place when the scene changes under it.
#include "ui/session/session.h"

// The first of the steps that the face being rasterized makes for one pixel.
typedef struct {
  PwListener listener;
  uint64_t first, last;
  bool any, settled;
} PixelSteps;

// Of a polygon's triangles, the one that covers the pixel counts; failing that, the last.
static void note_step(PwListener *self, const PwStep *step) {
  PixelSteps *steps = (PixelSteps *)self;
  if (steps->any && step->number == steps->last + 1) {
    steps->last++;
    steps->settled = true;
  } else if (!steps->settled) {
    steps->first = steps->last = step->number;
    steps->any = true;
  }
}

static PixelSteps steps_at_pixel(Stepper *stepper, size_t piece, PwPixel pixel, uint64_t end) {
  PixelSteps steps = {
      .listener = {.hear = note_step, .end = end, .one_pixel = true, .pixel = pixel}};
  replay_piece(&stepper->scout, piece, &steps.listener);
  return steps;
}

Bookmark bookmark_of(Stepper *stepper) {
  const Frame *frame = stepper->scout.frame;
  Stage stage = stepper->scout.stage;
  const ShownStep *shown = &stepper->shown;
  PwSubject subject =
      stage == STAGE_RASTERIZATION ? shown->subject : piece_subject(frame, stage, shown->piece);
  PwVec4 centre = pw_pixel_centre(subject.pixel);
  uint64_t first = frame->steps[stage].first_step[shown->piece];
  if (stage == STAGE_RASTERIZATION && subject.has_pixel)
    first = steps_at_pixel(stepper, shown->piece, subject.pixel, shown->number + 1).first;
  return (Bookmark){.ends_stage =
                        shown->number > 0 && shown->number + 1 == step_count(frame, stage),
                    .ends_piece = shown->ends_piece,
                    .piece = shown->piece,
                    .face = piece_face(frame, stage, shown->piece),
                    .has_pixel = subject.has_pixel,
                    .position = {centre.x / (float)frame->scene->size.width,
                                 centre.y / (float)frame->scene->size.height},
                    .offset = shown->number - first};
}

uint64_t bookmark_find(Stepper *stepper, Bookmark bookmark) {
  const Frame *frame = stepper->scout.frame;
  Stage stage = stepper->scout.stage;
  const StepIndex *index = &frame->steps[stage];
  if (bookmark.ends_stage)
    return step_count(frame, stage) - 1;

  PwSize size = frame->scene->size;
  PwPixel pixel = {pw_min_int((int)(bookmark.position.x * (float)size.width), size.width - 1),
                   pw_min_int((int)(bookmark.position.y * (float)size.height), size.height - 1)};
  size_t piece = bookmark.piece;
  if (stage == STAGE_RASTERIZATION)
    piece = pw_first_face_from_source(&frame->clipped, bookmark.face);
  else if (bookmark.has_pixel && !piece_of_pixel(frame, stage, pixel, &piece))
    piece = bookmark.piece;
  piece = piece < index->piece_count ? piece : index->piece_count - 1;

  uint64_t first = index->first_step[piece];
  uint64_t last = index->first_step[piece + 1] - 1;
  if (stage == STAGE_RASTERIZATION && bookmark.has_pixel) {
    PixelSteps steps = steps_at_pixel(stepper, piece, pixel, UINT64_MAX);
    first = steps.any ? steps.first : last;
    last = steps.any ? steps.last : last;
  }
  return bookmark.ends_piece || first + bookmark.offset > last ? last : first + bookmark.offset;
}

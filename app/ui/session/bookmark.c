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
                    .finishing = stage == STAGE_TEXTURING && shown->piece >= frame->visible.count,
                    .piece = shown->piece,
                    .face = piece_face(frame, stage, shown->piece),
                    .has_pixel = subject.has_pixel,
                    .position = {centre.x / (float)frame->scene->size.width,
                                 centre.y / (float)frame->scene->size.height},
                    .offset = shown->number - first};
}

// The same piece if it is still about that pixel, and otherwise the one that draws it.
static size_t nearby_raster_piece(const Frame *frame, Bookmark bookmark, PwPixel pixel) {
  size_t piece = bookmark.piece;
  if (bookmark.has_pixel && !(piece < raster_piece_count(frame) &&
                              pw_rect_contains(raster_piece_bounds(frame, piece), pixel)))
    raster_piece_of_pixel(frame, pixel, &piece);
  return piece;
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
  if (stage == STAGE_RASTERIZATION && raster_is_plain(frame))
    piece = pw_first_face_from_source(&frame->clipped, bookmark.face);
  else if (stage == STAGE_RASTERIZATION)
    piece = nearby_raster_piece(frame, bookmark, pixel);
  else if (bookmark.finishing && frame_finishes_pixels(frame))
    piece = frame->visible.count + pw_pixel_index(size, pixel);
  else if (bookmark.has_pixel && !piece_of_pixel(frame, stage, pixel, &piece))
    piece = bookmark.piece;
  piece = piece < index->piece_count ? piece : index->piece_count - 1;
  if (index->first_step[piece] == index->first_step[piece + 1]) // it has no steps now
    return index->first_step[piece] - (index->first_step[piece] > 0);

  uint64_t first = index->first_step[piece];
  uint64_t last = index->first_step[piece + 1] - 1;
  if (stage == STAGE_RASTERIZATION && bookmark.has_pixel) {
    PixelSteps steps = steps_at_pixel(stepper, piece, pixel, UINT64_MAX);
    first = steps.any ? steps.first : last;
    last = steps.any ? steps.last : last;
  }
  return bookmark.ends_piece || first + bookmark.offset > last ? last : first + bookmark.offset;
}

// The pieces of shading and texturing.
#include "pipeline/blend.h"
#include "pipeline/display.h"
#include "pipeline/lighting.h"
#include "pipeline/walk.h"

size_t first_surface_piece(const Frame *frame, Stage stage) {
  return stage == STAGE_SHADING ? shadows_piece_count(frame) : 0;
}

bool frame_finishes_pixels(const Frame *frame) {
  return frame->blends || display_is_on(&frame->options);
}

size_t surface_piece_count(const Frame *frame, Stage stage) {
  bool finishes = stage == STAGE_TEXTURING && frame_finishes_pixels(frame);
  return first_surface_piece(frame, stage) + frame->visible.count +
         (finishes ? pw_pixel_count(frame->scene->size) : 0);
}

bool pixel_of_surface_piece(const Frame *frame, Stage stage, size_t piece, size_t *index) {
  size_t first = first_surface_piece(frame, stage);
  if (piece < first)
    return false;
  piece -= first;
  *index =
      piece < frame->visible.count ? frame->visible.pixels[piece] : piece - frame->visible.count;
  return true;
}

// With Gouraud or flat shading, a face's first pixel is preceded by the lighting of its corners.
static void replay_corners(const Frame *frame, uint32_t face, PwListener *listener) {
  const PwFace *whole = &frame->clip.faces[frame->clipped.faces[face].source];
  PwLighting *light = NEW_ARRAY(PwLighting, whole->corner_count);
  pw_about_no_pixel(listener);
  pw_light_corners(&frame->rig, &frame->clip, whole, light, listener);
  free(light);
}

void replay_shading(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  if (piece < shadows_piece_count(frame)) {
    shadows_replay(frame, piece, listener);
    return;
  }
  size_t rank = piece - shadows_piece_count(frame);
  const uint32_t *pixels = frame->visible.pixels;
  PwPixel pixel = pw_pixel_at(frame->scene->size, pixels[rank]);
  PwSample sample = pw_sample_at(&frame->samples, pixels[rank]);
  if (frame->options.shading.interpolation != PW_INTERPOLATE_PHONG &&
      (rank == 0 || frame->samples.face[pixels[rank - 1]] != sample.face))
    replay_corners(frame, sample.face, listener);
  pw_about_pixel(listener, pixel);
  FragmentRange range = blend_range(frame, pixels[rank]);
  if (range.first == range.end)
    light_sample(frame, pixel, &sample, listener);
  for (uint32_t i = range.first; i < range.end; i++) {
    pw_about_primitive(listener, frame->blend.lists.fragments[i].sample.primitive);
    light_sample(frame, pixel, &frame->blend.lists.fragments[i].sample, listener);
  }
}

void replay_texturing(Replayer *replayer, size_t piece, PwListener *listener) {
  const Frame *frame = replayer->frame;
  size_t index = 0;
  pixel_of_surface_piece(frame, STAGE_TEXTURING, piece, &index);
  if (piece >= frame->visible.count) {
    PwPixel pixel = pw_pixel_at(frame->scene->size, index);
    if (frame->blends)
      blend_pixel(frame, pixel, listener);
    if (frame->display)
      display_replay(frame->display, pixel, listener);
    return;
  }
  PwSample sample = pw_sample_at(&frame->samples, index);
  FragmentRange range = blend_range(frame, index);
  if (range.first == range.end)
    frame_color_sample(frame, &sample, pw_shaded_at(&frame->light, index), listener);
  for (uint32_t i = range.first; i < range.end; i++) {
    pw_about_primitive(listener, frame->blend.lists.fragments[i].sample.primitive);
    frame_color_sample(frame, &frame->blend.lists.fragments[i].sample, frame->blend.light[i],
                       listener);
  }
}

// Whole frames of rasterization, shading and texturing, shared among threads by rows of pixels.
#include "pipeline/blend.h"
#include "pipeline/display.h"
#include "pipeline/fast/fast.h"
#include "pipeline/lighting.h"
#include "pipeline/maps.h"
#include "pipeline/raster/plan.h"

enum { FACES_AT_A_TIME = 4096, PIXELS_AT_A_TIME = 4096 };

typedef struct {
  Task task;
  Frame *frame;
} FrameTask;

static Frame *frame_of(const Task *task) {
  Frame *frame = ((const FrameTask *)task)->frame;
  frame_enter(frame);
  return frame;
}

static void bound_faces(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  for (size_t face = first; face < end; face++)
    frame->face_bounds[face] = pw_face_bounds(&frame->options.rasterization, frame->scene->size,
                                              &frame->clipped, (uint32_t)face);
}

bool frame_rasterize(Frame *frame) {
  if (frame->fast)
    return raster_plan_create(frame) && fast_rasterize(frame);
  PwSize size = frame->scene->size;
  free(frame->face_bounds);
  pw_samples_destroy(&frame->samples);
  frame->face_bounds = NEW_ARRAY(PwRect, frame->clipped.face_count);
  frame->most_corners = pw_most_corners(&frame->clipped);
  require_memory(pw_samples_create(&frame->samples, pw_whole_image(size)));
  if (!parallel_for(frame->crew, frame->clipped.face_count, FACES_AT_A_TIME,
                    &(FrameTask){{bound_faces}, frame}.task) ||
      !raster_plan_create(frame) || !raster_plan_draw(frame))
    return false;
  frame->fragments = 0;
  for (size_t i = 0; i < pw_pixel_count(size); i++)
    frame->fragments += (uint64_t)frame->samples.overdraw[i];
  return true;
}

static void shade_pixels(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  for (size_t i = first; i < end; i++)
    if (frame->samples.primitive[i] != PW_NO_PRIMITIVE) {
      PwSample sample = pw_sample_at(&frame->samples, i);
      pw_shaded_store(&frame->light, i,
                      light_sample(frame, pw_pixel_at(frame->scene->size, i), &sample, NULL));
    }
}

bool frame_shade(Frame *frame) {
  if (frame->fast)
    return true; // fast_rasterize has done it
  size_t count = pw_pixel_count(frame->scene->size);
  // The corners were lit before clipping, unless the geometry came from a dump without light.
  if (frame->clipped.face_count > 0)
    frame_light_corners(frame, &frame->clipped);
  if (!maps_prepare(frame) || !shadows_prepare(frame))
    return false;
  pw_light_buffer_destroy(&frame->light);
  require_memory(pw_light_buffer_create(&frame->light, count));
  return parallel_for(frame->crew, count, PIXELS_AT_A_TIME,
                      &(FrameTask){{shade_pixels}, frame}.task) &&
         blend_shade(frame);
}

PwTextured frame_color_sample(const Frame *frame, const PwSample *sample, PwShaded shaded,
                              PwListener *listener) {
  const PwGeometry *geometry = &frame->clipped;
  const PwFace *face = &geometry->faces[sample->face];
  PwVec3 position =
      pw_blend(pw_face_position_eye(geometry, face, sample->corners.a),
               pw_face_position_eye(geometry, face, sample->corners.b),
               pw_face_position_eye(geometry, face, sample->corners.c), sample->weights);
  PwTextured textured = texture_sample(frame, sample, shaded, listener);
  textured.color = fog_color(frame, position, textured.color, listener);
  return textured;
}

static void texture_pixels(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  for (size_t i = first; i < end; i++) {
    PwTextured textured = {.color = frame->scene->background};
    if (frame->samples.primitive[i] != PW_NO_PRIMITIVE) {
      PwSample sample = pw_sample_at(&frame->samples, i);
      textured = frame_color_sample(frame, &sample, pw_shaded_at(&frame->light, i), NULL);
    }
    textured.color = frame_develop(frame, textured.color);
    pw_textured_store(&frame->colors, i, textured);
  }
}

bool frame_texture(Frame *frame) {
  if (frame->fast)
    return true;
  size_t count = pw_pixel_count(frame->scene->size);
  pw_color_buffer_destroy(&frame->colors);
  require_memory(pw_color_buffer_create(&frame->colors, count));
  if (!maps_prepare(frame) ||
      !parallel_for(frame->crew, count, PIXELS_AT_A_TIME,
                    &(FrameTask){{texture_pixels}, frame}.task) ||
      !blend_texture(frame))
    return false;
  return !display_is_on(&frame->options) ||
         (frame->display = display_create(frame, frame->colors.color));
}

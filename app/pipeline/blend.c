#include "pipeline/blend.h"

#include "pipeline/lighting.h"
#include "shading/transparency.h"

#include <string.h>

enum { PIXELS_AT_A_TIME = 512 };

// A counting sort, filling each pixel's range from its end.
void blend_collect(Frame *frame, PlacedFragments *lists, size_t list_count) {
  size_t pixels = pw_pixel_count(frame->scene->size);
  uint32_t *first = NEW_ARRAY(uint32_t, pixels + 1);
  size_t total = 0;
  for (size_t list = 0; list < list_count; list++)
    for (size_t i = 0; i < lists[list].count; i++, total++)
      first[lists[list].items[i].pixel]++;
  require_memory(total <= UINT32_MAX);
  for (size_t i = 1; i <= pixels; i++)
    first[i] += first[i - 1];
  PwBlendFragment *fragments = UNSET_ARRAY(PwBlendFragment, total);
  for (size_t list = list_count; list-- > 0;) {
    for (size_t i = lists[list].count; i-- > 0;)
      fragments[--first[lists[list].items[i].pixel]] = lists[list].items[i].fragment;
    free(lists[list].items);
  }
  blend_destroy(&frame->blend);
  frame->blend.lists = (PwBlendBuffer){first, fragments};
}

void blend_destroy(Blend *blend) {
  free(blend->lists.first);
  free(blend->lists.fragments);
  free(blend->light);
  free(blend->colors);
  free(blend->unmixed);
  *blend = (Blend){0};
}

typedef struct {
  Task task;
  Frame *frame;
} BlendTask;

static Frame *frame_of(const Task *task) {
  Frame *frame = ((const BlendTask *)task)->frame;
  frame_enter(frame);
  return frame;
}

static bool for_each_pixel(Frame *frame, Task task) {
  return parallel_for(frame->crew, pw_pixel_count(frame->scene->size), PIXELS_AT_A_TIME,
                      &(BlendTask){task, frame}.task);
}

static size_t fragment_count(const Frame *frame) {
  return frame->blend.lists.first[pw_pixel_count(frame->scene->size)];
}

static void light_fragments(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  const PwBlendBuffer *lists = &frame->blend.lists;
  for (size_t pixel = first; pixel < end; pixel++)
    for (uint32_t i = lists->first[pixel]; i < lists->first[pixel + 1]; i++)
      frame->blend.light[i] = light_sample(frame, pw_pixel_at(frame->scene->size, pixel),
                                           &lists->fragments[i].sample, NULL);
}

bool blend_shade(Frame *frame) {
  if (!frame->blend.lists.first)
    return true;
  free(frame->blend.light);
  frame->blend.light = UNSET_ARRAY(PwShaded, fragment_count(frame));
  return for_each_pixel(frame, (Task){light_fragments});
}

static void color_fragments(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  const Blend *blend = &frame->blend;
  for (uint32_t i = blend->lists.first[first]; i < blend->lists.first[end]; i++)
    blend->colors[i] =
        frame_color_sample(frame, &blend->lists.fragments[i].sample, blend->light[i], NULL).color;
}

typedef LIST_OF(PwLayer) Layers;

static Layers layers_around(const Frame *frame, PwPixel pixel, int reach) {
  PwSize size = frame->scene->size;
  PwRect around = pw_rect_overlap(
      (PwRect){pixel.x - reach, pixel.y - reach, pixel.x + reach + 1, pixel.y + reach + 1},
      pw_whole_image(size));
  Layers layers = {0};
  for (int y = around.top; y < around.bottom; y++)
    for (int x = around.left; x < around.right; x++) {
      FragmentRange range = blend_range(frame, pw_pixel_index(size, (PwPixel){x, y}));
      for (uint32_t i = range.first; i < range.end; i++) {
        const PwBlendFragment *fragment = &frame->blend.lists.fragments[i];
        PwVec2 at = {fragment->at.x + (float)(x - pixel.x), fragment->at.y + (float)(y - pixel.y)};
        LIST_ADD(layers, (PwLayer){frame->blend.colors[i], fragment->share, fragment->sample.depth,
                                   at, (float)fragment->sample.primitive});
      }
    }
  return layers;
}

PwVec3 blend_pixel(const Frame *frame, PwPixel pixel, PwListener *listener) {
  const RasterMethod *method = &frame->options.method;
  const PwScene *scene = frame->scene;
  Layers layers = layers_around(frame, pixel, method_filters_widely(method));
  int count = (int)layers.count;
  if (count == 0)
    return frame->blend.unmixed[pw_pixel_index(scene->size, pixel)];
  PwVec3 color;
  if (method_filters_widely(method)) {
    color = pw_bartlett_filter(&frame->pattern, scene->size, pixel, layers.items, count,
                               scene->background, listener);
  } else if (method->antialias) {
    color = pw_box_filter(layers.items, count, scene->background, listener);
  } else {
    if (!method->unsorted)
      pw_sort_layers(layers.items, count, count > 1 ? listener : NULL);
    color = pw_blend_layers(layers.items, count, scene->background, listener);
  }
  free(layers.items);
  return frame_develop(frame, color);
}

static void mix_pixels(const Task *task, size_t first, size_t end) {
  Frame *frame = frame_of(task);
  for (size_t i = first; i < end; i++)
    frame->colors.color[i] = blend_pixel(frame, pw_pixel_at(frame->scene->size, i), NULL);
}

bool blend_texture(Frame *frame) {
  Blend *blend = &frame->blend;
  size_t count = pw_pixel_count(frame->scene->size);
  if (!blend->lists.first)
    return true;
  free(blend->colors);
  free(blend->unmixed);
  blend->colors = UNSET_ARRAY(PwVec3, fragment_count(frame));
  blend->unmixed = memcpy(UNSET_ARRAY(PwVec3, count), frame->colors.color, count * sizeof(PwVec3));
  return for_each_pixel(frame, (Task){color_fragments}) &&
         for_each_pixel(frame, (Task){mix_pixels});
}

float blend_coverage(const Frame *frame, size_t pixel) {
  FragmentRange range = blend_range(frame, pixel);
  if (range.first == range.end)
    return frame->samples.primitive[pixel] != PW_NO_PRIMITIVE;
  float covered = 0;
  for (uint32_t i = range.first; i < range.end; i++)
    covered +=
        frame->blend.lists.fragments[i].share * (frame->options.method.antialias ? 1 : 1 - covered);
  return covered;
}

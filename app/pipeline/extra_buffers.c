#include "pipeline/extra_buffers.h"

#include <string.h>

#include <assert.h>

int buffer_count(void) {
  int count = BUFFER_COUNT;
  for (const OptionGroup *const *group = option_groups; *group; group++)
    count += (*group)->buffer_count;
  assert(count <= MOST_BUFFERS);
  return count;
}

const ExtraBuffer *extra_buffer(Buffer buffer) {
  int index = (int)buffer - BUFFER_COUNT;
  const OptionGroup *const *group = option_groups;
  for (; group[1] && index >= (*group)->buffer_count; group++)
    index -= (*group)->buffer_count;
  return &(*group)->buffers[index];
}

const char *buffer_title(Buffer buffer) {
  return extra_buffer(buffer)->title;
}

const char *buffer_needs(const Frame *frame, Buffer buffer) {
  const ExtraBuffer *extra = buffer < BUFFER_COUNT ? NULL : extra_buffer(buffer);
  return !extra || extra->exists(&frame->options, frame->scene) ? NULL : extra->needs;
}

typedef struct {
  Task task;
  const Frame *frame;
  const ExtraBuffer *extra;
  float *values;
} FillTask;

static void fill_pixels(const Task *self, size_t first, size_t end) {
  const FillTask *task = (const FillTask *)self;
  size_t channels = (size_t)task->extra->channels;
  frame_enter(task->frame);
  for (size_t i = first; i < end; i++) {
    PwVec3 value = task->extra->value(task->frame, pw_pixel_at(task->frame->scene->size, i));
    memcpy(&task->values[i * channels], &value, channels * sizeof(float));
  }
}

bool extra_buffers_fill(Frame *frame, Stage stage) {
  enum { PIXELS_AT_A_TIME = 2048 };
  size_t count = pw_pixel_count(frame->scene->size);
  for (Buffer buffer = BUFFER_COUNT; frame->wants_extras && (int)buffer < buffer_count();
       buffer++) {
    const ExtraBuffer *extra = extra_buffer(buffer);
    float **values = &frame->extra_buffers[buffer - BUFFER_COUNT];
    if (extra->stage != stage || buffer_needs(frame, buffer))
      continue;
    free(*values);
    *values = UNSET_ARRAY(float, count *(size_t)extra->channels);
    if (!parallel_for(frame->crew, count, PIXELS_AT_A_TIME,
                      &(FillTask){{fill_pixels}, frame, extra, *values}.task))
      return false;
  }
  return true;
}

void extra_buffers_destroy(Frame *frame) {
  for (int i = 0; i < MOST_EXTRA_BUFFERS; i++) {
    free(frame->extra_buffers[i]);
    frame->extra_buffers[i] = NULL;
  }
}

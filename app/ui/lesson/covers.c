#include "ui/lesson/covers.h"

#include "pipeline/buffers.h"

enum { WIDEST_COVER = 128 };

static Picture make_cover(Covers *covers, const Lesson *lesson, AssetCache *cache) {
  SceneSource source;
  Problem problem;
  if (!view_source(lesson, &lesson->defaults, &source, &problem))
    return (Picture){0};
  Overrides overrides = {.fast = true, .picture_only = true};
  Frame *frame = frame_create(&source, overrides, cache, &covers->crew, &problem);
  if (frame && frame->scene->size.width > WIDEST_COVER) {
    overrides.size =
        (PwSize){WIDEST_COVER, pw_max_int((int)(WIDEST_COVER / pw_aspect(frame->scene->size)), 1)};
    frame_destroy(frame);
    frame = frame_create(&source, overrides, cache, &covers->crew, &problem);
  }
  Picture picture = {0};
  if (frame && frame_run(frame, frame_final_stage(frame))) {
    BufferView view = buffer_view(frame, BUFFER_COLOR, frame->options.renderer);
    picture = buffer_picture(&view);
  }
  frame_destroy(frame);
  scene_source_destroy(&source);
  return picture;
}

static void *make_covers(void *argument) {
  Covers *covers = argument;
  AssetCache cache = {0};
  for (size_t i = 0; i < covers->course->count && !covers->crew.cancelled; i++) {
    covers->pictures[i] = make_cover(covers, covers->course->items[i], &cache);
    covers->made = i + 1;
    if (covers->wake)
      covers->wake();
  }
  cache_destroy(&cache);
  return NULL;
}

void covers_start(Covers *covers, const Course *course, void (*wake)(void)) {
  *covers = (Covers){.course = course,
                     .pictures = NEW_ARRAY(Picture, course->count),
                     .crew = {.threads = 1},
                     .wake = wake,
                     .running = true};
  require_memory(pthread_create(&covers->thread, NULL, make_covers, covers) == 0);
}

void covers_wait(Covers *covers) {
  if (covers->running)
    pthread_join(covers->thread, NULL);
  covers->running = false;
}

void covers_destroy(Covers *covers) {
  covers->crew.cancelled = true;
  covers_wait(covers);
  for (size_t i = 0; i < covers->made; i++)
    free(covers->pictures[i].rgb);
  free(covers->pictures);
}

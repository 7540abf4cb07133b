// Traces whole frames.
#include "pipeline/display.h"
#include "pipeline/fast/fast.h"
#include "pipeline/hit_shader.h"
#include "pipeline/maps.h"
#include "pipeline/refinement.h"

#include <pthread.h>

TracedPixel frame_trace_pixel(const Frame *frame, PwPixel pixel, PwListener *listener) {
  PixelJob job;
  pixel_job_begin(&job, frame, pixel);
  return pixel_job_end(&job, pw_trace_pixel(&job.result.tracer, pixel, listener));
}

void add_ray_counts(PwRayCounts *sum, PwRayCounts more) {
  sum->eye += more.eye;
  sum->eye_hit += more.eye_hit;
  sum->reflect += more.reflect;
  sum->refract += more.refract;
  sum->shadow += more.shadow;
}

static void store_first_hit(Frame *frame, size_t index, const TracedPixel *traced) {
  TracedImage *image = &frame->traced;
  const PwTracer *tracer = &traced->tracer;
  PwVec4 clip = pw_project_vertex(&frame->clip_from_eye, tracer->position, NULL);
  image->primitive[index] = tracer->primitive;
  image->depth[index] =
      tracer->primitive == PW_NO_PRIMITIVE ? 1 : pw_clamp((1 + clip.z / clip.w) / 2, 0, 1);
  store_terms(&image->light, &image->colors, index, traced->shaded, traced->textured);
}

static void tally(int32_t *count, uint64_t more, bool fresh) {
  uint64_t sum = (fresh ? 0 : (uint64_t)*count) + more;
  *count = sum < INT32_MAX ? (int32_t)sum : INT32_MAX;
}

void store_traced_pixel(Frame *frame, size_t index, const TracedPixel *traced, bool fresh) {
  TracedImage *image = &frame->traced;
  const PwTracer *tracer = &traced->tracer;
  PwRayCounts rays = tracer->rays;
  if (fresh)
    store_first_hit(frame, index, traced);
  else
    image->colors.color[index] = traced->textured.color;
  if (image->rays) {
    tally(&image->rays[index], rays.eye + rays.reflect + rays.refract + rays.shadow, fresh);
    tally(&image->tests[index], tracer->tests, fresh);
  }
  if (image->efforts) {
    PixelEffort *effort = &image->efforts[index];
    effort->bounces = (uint8_t)pw_max_int(effort->bounces, tracer->deepest - 1);
    effort->corners = (uint8_t)tracer->samples;
  }
}

PwRayCounts frame_store_traced(Frame *frame, PwPixel pixel) {
  TracedPixel traced = frame_trace_pixel(frame, pixel, NULL);
  store_traced_pixel(frame, pw_pixel_index(frame->scene->size, pixel), &traced, true);
  return traced.tracer.rays;
}

typedef struct {
  Task task;
  Frame *frame;
  pthread_mutex_t *counts_lock;
} TraceTask;

static void trace_pixels(const Task *self, size_t first, size_t end) {
  const TraceTask *task = (const TraceTask *)self;
  Frame *frame = task->frame;
  PwRayCounts (*trace)(Frame *, PwPixel) = frame_refines(frame) ? refine_pixel : frame_store_traced;
  PwRayCounts counts = {0};
  for (size_t i = first; i < end && !frame->crew->cancelled; i++)
    add_ray_counts(&counts, trace(frame, pw_pixel_at(frame->scene->size, i)));
  pthread_mutex_lock(task->counts_lock);
  add_ray_counts(&frame->traced.counts, counts);
  pthread_mutex_unlock(task->counts_lock);
}

static bool trace_passes(Frame *frame) {
  enum { PIXELS_AT_A_TIME = 256 };
  pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  bool finished = false;
  do
    finished = parallel_for(frame->crew, pw_pixel_count(frame->scene->size), PIXELS_AT_A_TIME,
                            &(TraceTask){{trace_pixels}, frame, &lock}.task) &&
               !frame->crew->cancelled;
  while (finished && frame_refines(frame) && finish_pass(frame));
  pthread_mutex_destroy(&lock);
  return finished;
}

static bool has_anything_to_filter(const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].texture || scene->materials[i].maps.any)
      return true;
  return false;
}

static void allocate_image(Frame *frame) {
  size_t count = pw_pixel_count(frame->scene->size);
  TracedImage *image = &frame->traced;
  image->primitive = UNSET_ARRAY(int32_t, count);
  image->depth = UNSET_ARRAY(float, count);
  image->rays = frame->picture_only ? NULL : UNSET_ARRAY(int32_t, count);
  image->tests = frame->picture_only ? NULL : UNSET_ARRAY(int32_t, count);
  image->efforts = frame->wants_extras ? NEW_ARRAY(PixelEffort, count) : NULL;
  image->estimates = frame_refines(frame) ? NEW_ARRAY(PwEstimate, count) : NULL;
  image->filters = has_anything_to_filter(frame->scene);
  frame_allocate_terms(frame, &image->light, &image->colors);
  if (frame->options.raytracing.method == PW_METHOD_PATH)
    require_memory(pw_lamps_create(&image->lamps, &frame->targets, frame->scene));
}

// After a stop, refinement goes on from where it was, and the rest start again.
bool frame_trace(Frame *frame) {
  TracedImage *image = &frame->traced;
  if (!maps_prepare(frame) || !frame_prepare_searches(frame))
    return false;
  if (!image->primitive)
    allocate_image(frame);
  if (!frame_refines(frame))
    image->counts = (PwRayCounts){0};
  if (frame_traces_fast(frame))
    return fast_trace(frame);
  display_destroy(image->display);
  image->display = NULL;
  return trace_passes(frame) && (!display_is_on(&frame->options) ||
                                 (image->display = display_create(frame, image->colors.color)));
}

void traced_image_destroy(TracedImage *image) {
  free(image->primitive);
  free(image->rays);
  free(image->tests);
  free(image->depth);
  free(image->efforts);
  free(image->estimates);
  for (int pass = 0; pass < MOST_PREVIEWS; pass++)
    free(image->previews[pass]);
  pw_lamps_destroy(&image->lamps);
  display_destroy(image->display);
  pw_light_buffer_destroy(&image->light);
  pw_color_buffer_destroy(&image->colors);
  *image = (TracedImage){0};
}

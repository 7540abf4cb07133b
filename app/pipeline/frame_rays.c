// Joins the ray tracer to the shading and texturing stages, and traces whole frames.
#include "pipeline/display.h"
#include "pipeline/fast/fast.h"
#include "pipeline/lighting.h"
#include "pipeline/maps.h"

#include <pthread.h>

typedef struct {
  PwHitShader shader;
  const Frame *frame;
  TracedPixel *pixel;
  bool seen_first_hit;
} StageShader;

static PwVec3 shade_hit(PwHitShader *self, const PwHit *hit, PwShadowTest *shadows,
                        PwListener *listener) {
  StageShader *shader = (StageShader *)self;
  const Frame *frame = shader->frame;
  PwShaded shaded = light_hit(frame, hit, shadows, listener);
  PwTextured textured = texture_hit(frame, hit, shaded, listener);
  if (!shader->seen_first_hit) {
    shader->seen_first_hit = true;
    shader->pixel->shaded = shaded;
    shader->pixel->textured = textured;
  }
  return textured.color;
}

TracedPixel frame_trace_pixel(const Frame *frame, PwPixel pixel, PwListener *listener) {
  TracedPixel result = {0};
  frame_enter(frame);
  StageShader shader = {{shade_hit}, frame, &result, false};
  result.tracer = (PwTracer){.kit = &frame->options.raytracing,
                             .scene = frame->scene,
                             .targets = &frame->targets,
                             .shader = &shader.shader};
  if (frame->sightings)
    result.tracer.sighting = &frame->sightings[pw_pixel_index(frame->scene->size, pixel)];
  PwVec3 color = pw_trace_pixel(&result.tracer, pixel, listener);
  if (result.tracer.primitive != PW_NO_PRIMITIVE)
    color = fog_color(frame, result.tracer.position, color, listener);
  result.textured.color = frame_develop(frame, color);
  result.tracer.shader = NULL;
  return result;
}

typedef struct {
  Task task;
  Frame *frame;
  pthread_mutex_t *counts_lock;
} TraceTask;

void add_ray_counts(PwRayCounts *sum, PwRayCounts more) {
  sum->eye += more.eye;
  sum->eye_hit += more.eye_hit;
  sum->reflect += more.reflect;
  sum->refract += more.refract;
  sum->shadow += more.shadow;
}

PwRayCounts frame_store_traced(Frame *frame, PwPixel pixel) {
  TracedImage *image = &frame->traced;
  size_t index = pw_pixel_index(frame->scene->size, pixel);
  TracedPixel traced = frame_trace_pixel(frame, pixel, NULL);
  const PwTracer *tracer = &traced.tracer;
  PwRayCounts rays = tracer->rays;
  PwVec4 clip = pw_project_vertex(&frame->clip_from_eye, tracer->position, NULL);
  image->primitive[index] = tracer->primitive;
  image->depth[index] =
      tracer->primitive == PW_NO_PRIMITIVE ? 1 : pw_clamp((1 + clip.z / clip.w) / 2, 0, 1);
  if (image->rays) {
    image->rays[index] = (int32_t)(rays.eye + rays.reflect + rays.refract + rays.shadow);
    image->tests[index] = (int32_t)tracer->tests;
  }
  store_terms(&image->light, &image->colors, index, traced.shaded, traced.textured);
  return rays;
}

static void trace_pixels(const Task *self, size_t first, size_t end) {
  const TraceTask *task = (const TraceTask *)self;
  Frame *frame = task->frame;
  PwRayCounts counts = {0};
  for (size_t i = first; i < end && !frame->crew->cancelled; i++)
    add_ray_counts(&counts, frame_store_traced(frame, pw_pixel_at(frame->scene->size, i)));
  pthread_mutex_lock(task->counts_lock);
  add_ray_counts(&frame->traced.counts, counts);
  pthread_mutex_unlock(task->counts_lock);
}

bool frame_trace(Frame *frame) {
  enum { PIXELS_AT_A_TIME = 256 };
  if (!maps_prepare(frame) || !frame_prepare_searches(frame))
    return false;

  size_t count = pw_pixel_count(frame->scene->size);
  TracedImage *image = &frame->traced;
  traced_image_destroy(image);
  image->primitive = UNSET_ARRAY(int32_t, count);
  image->depth = UNSET_ARRAY(float, count);
  image->rays = frame->picture_only ? NULL : UNSET_ARRAY(int32_t, count);
  image->tests = frame->picture_only ? NULL : UNSET_ARRAY(int32_t, count);
  frame_allocate_terms(frame, &image->light, &image->colors);
  if (frame_traces_fast(frame))
    return fast_trace(frame);

  pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  bool finished = parallel_for(frame->crew, count, PIXELS_AT_A_TIME,
                               &(TraceTask){{trace_pixels}, frame, &lock}.task);
  pthread_mutex_destroy(&lock);
  return finished && (!display_is_on(&frame->options) ||
                      (image->display = display_create(frame, image->colors.color)));
}

void traced_image_destroy(TracedImage *image) {
  free(image->primitive);
  free(image->rays);
  free(image->tests);
  free(image->depth);
  display_destroy(image->display);
  pw_light_buffer_destroy(&image->light);
  pw_color_buffer_destroy(&image->colors);
  *image = (TracedImage){0};
}

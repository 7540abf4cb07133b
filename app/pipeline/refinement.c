#include "pipeline/refinement.h"

#include "pipeline/hit_shader.h"

#include <string.h>

static int samples_after(const Frame *frame, int passes) {
  return passes == 0 ? 0 : pw_min_int(1 << (passes - 1), frame->options.raytracing.samples);
}

// A pixel remembers how many samples it has, so a pass that was stopped takes up where it left off.
PwRayCounts refine_pixel(Frame *frame, PwPixel pixel) {
  TracedImage *image = &frame->traced;
  size_t index = pw_pixel_index(frame->scene->size, pixel);
  PwEstimate *estimate = &image->estimates[index];
  bool fresh = estimate->count == 0;
  int goal = samples_after(frame, image->passes + 1);
  PixelJob job;
  pixel_job_begin(&job, frame, pixel);
  while (estimate->count < goal && (estimate->count == 0 || !frame->crew->cancelled))
    pw_add_sample(&job.result.tracer, pixel, estimate, NULL);
  TracedPixel traced = pixel_job_end(&job, estimate->mean);
  store_traced_pixel(frame, index, &traced, fresh);
  return traced.tracer.rays;
}

bool finish_pass(Frame *frame) {
  TracedImage *image = &frame->traced;
  size_t count = pw_pixel_count(frame->scene->size);
  int pass = image->passes;
  if (samples_after(frame, pass) == frame->options.raytracing.samples)
    return false;
  if (frame->wants_extras)
    image->previews[pass] =
        memcpy(UNSET_ARRAY(PwVec3, count), image->colors.color, count * sizeof(PwVec3));
  image->passes = pass + 1;
  return samples_after(frame, pass + 1) < frame->options.raytracing.samples;
}

Preview latest_preview(const Frame *frame) {
  int passes = frame->traced.passes;
  return (Preview){passes > 0 ? frame->traced.previews[passes - 1] : NULL,
                   samples_after(frame, passes)};
}

float refinement_progress(const Frame *frame, float of_pass) {
  int passes = frame->traced.passes;
  return pw_mix((float)samples_after(frame, passes), (float)samples_after(frame, passes + 1),
                of_pass) /
         (float)frame->options.raytracing.samples;
}

PwVec3 *motion_of_primitives(const Frame *frame) {
  const PwScene *scene = frame->scene;
  bool moves = false;
  for (int node = 0; node < scene->node_count; node++)
    moves = moves || !pw_is_zero(scene->nodes[node].motion);
  if (!moves || !frame_refines(frame))
    return NULL;
  PwVec3 *motion = NEW_ARRAY(PwVec3, (size_t)frame_primitive_count(frame));
  const PwPlacement *places = frame->layout.nodes;
  for (int node = 0; node < scene->node_count; node++) {
    PwVec3 sum = pw_grey(0);
    for (int mover = node; mover != PW_NO_PARENT; mover = scene->nodes[mover].parent)
      sum = pw_add(sum, scene->nodes[mover].motion);
    for (int32_t i = places[node].first_primitive; i < places[node + 1].first_primitive; i++)
      motion[i] = pw_transform_direction(&frame->layout.eye_from_world, sum);
  }
  return motion;
}

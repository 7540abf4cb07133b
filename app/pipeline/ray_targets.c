// Gives the ray tracer its targets, and builds the accelerator over them.
#include "pipeline/fast/fast.h"

bool frame_traces_fast(const Frame *frame) {
  return frame->fast && frame->options.raytracing.accelerator.build == pw_bvh_build;
}

static bool build_targets(Frame *frame) {
  double start = clock_milliseconds();
  const PwAccelerator *accelerator = &frame->options.raytracing.accelerator;
  require_memory(pw_targets_create(&frame->targets, &frame->eye, pw_clip_ears));
  if (!frame_traces_fast(frame))
    require_memory(!accelerator->build || accelerator->build(&frame->targets));
  else if (!fast_build_bvh(&frame->targets, frame->crew))
    pw_targets_destroy(&frame->targets);
  frame->build_ms = clock_milliseconds() - start;
  return frame->targets.geometry != NULL;
}

bool frame_prepare_searches(Frame *frame) {
  return frame->targets.geometry || build_targets(frame);
}

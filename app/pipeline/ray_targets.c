// Gives the ray tracer its targets, and builds the accelerator over them.
#include "pipeline/fast/fast.h"
#include "pipeline/refinement.h"
#include "pipeline/sightings.h"

bool frame_traces_fast(const Frame *frame) {
  return frame->fast && frame->options.raytracing.accelerator.build == pw_bvh_build;
}

typedef struct {
  PwBuildHost host;
  const Frame *frame;
  bool stopped;
} FrameHost;

static int node_of_primitive(PwBuildHost *self, int32_t primitive) {
  const Frame *frame = ((FrameHost *)self)->frame;
  int low = 0;
  for (int high = frame->scene->node_count; high - low > 1;) {
    int middle = (low + high) / 2;
    *(frame->layout.nodes[middle].first_primitive <= primitive ? &low : &high) = middle;
  }
  return low;
}

static bool report_progress(PwBuildHost *self, double done) {
  FrameHost *host = (FrameHost *)self;
  host->frame->crew->permille = (int)(1000 * done);
  host->stopped = host->frame->crew->cancelled;
  return !host->stopped;
}

// False if the crew was cancelled.
static bool build_index(Frame *frame) {
  if (frame_traces_fast(frame))
    return fast_build_bvh(&frame->targets, frame->crew);
  PwIndexBuild *build = frame->options.raytracing.accelerator.build;
  FrameHost host = {{frame->scene->node_count, node_of_primitive, report_progress}, frame, false};
  require_memory(!build || build(&frame->targets, &host.host) || host.stopped);
  return !host.stopped;
}

static bool build_targets(Frame *frame) {
  double start = clock_milliseconds();

  require_memory(pw_targets_create(&frame->targets, &frame->eye, pw_clip_ears));
  frame->targets.motion = motion_of_primitives(frame);
  if (!build_index(frame))
    pw_targets_destroy(&frame->targets);
  frame->build_ms = clock_milliseconds() - start;
  return frame->targets.geometry != NULL;
}

bool frame_prepare_searches(Frame *frame) {
  if (!frame->targets.geometry && !build_targets(frame))
    return false;
  if (!frame->options.rasterizes_first_hits || frame->sightings)
    return true;
  frame->sightings = sightings_create(frame);
  return frame->sightings != NULL;
}

// Counts the steps of each piece, so that any step can be found without running those before it.
#include "pipeline/virtual/virtual.h"
#include "pipeline/walk.h"

// A counting sort of the covered pixels by their face.
static void order_visible_pixels(Frame *frame) {
  const PwSampleBuffer *samples = &frame->samples;
  size_t count = pw_pixel_count(frame->scene->size);
  uint32_t *next = NEW_ARRAY(uint32_t, (size_t)frame->clipped.face_count + 1);
  for (size_t i = 0; i < count; i++)
    if (samples->primitive[i] != PW_NO_PRIMITIVE)
      next[samples->face[i] + 1]++;
  for (uint32_t face = 0; face < frame->clipped.face_count; face++)
    next[face + 1] += next[face];

  VisibleOrder *order = &frame->visible;
  order->count = next[frame->clipped.face_count];
  order->pixels = NEW_ARRAY(uint32_t, order->count);
  order->rank = NEW_ARRAY(uint32_t, count);
  for (size_t i = 0; i < count; i++)
    if (samples->primitive[i] != PW_NO_PRIMITIVE) {
      order->rank[i] = next[samples->face[i]]++;
      order->pixels[order->rank[i]] = (uint32_t)i;
    }
  free(next);
}

static bool shares_previous_mesh(const PwScene *scene, int node) {
  return node > 0 && scene->nodes[node].mesh == scene->nodes[node - 1].mesh;
}

static void find_adjacency(Frame *frame) {
  const PwScene *scene = frame->scene;
  frame->adjacency = NEW_ARRAY(PwAdjacency, (size_t)scene->node_count);
  for (int node = 0; node < scene->node_count; node++) {
    const PwMesh *mesh = scene->nodes[node].mesh;
    if (shares_previous_mesh(scene, node))
      frame->adjacency[node] = frame->adjacency[node - 1];
    else if (mesh && mesh->normals_derived)
      require_memory(pw_adjacency_create(&frame->adjacency[node], mesh));
  }
}

// Makes what the stage's pieces need, and returns how many there are.
static size_t prepare(Frame *frame, Stage stage) {
  switch (stage) {
  case STAGE_MODELVIEW:
    if (!frame->adjacency)
      find_adjacency(frame);
    return piece_of_node(frame, frame->scene->node_count);
  case STAGE_PROJECTION:
    return (size_t)frame->eye.face_count + 1;
  case STAGE_CLIPPING:
    return frame->eye.face_count;
  case STAGE_RASTERIZATION:
    return raster_piece_count(frame);
  case STAGE_VIRTUAL:
    return virtual_first_pixel_piece(frame) + pw_pixel_count(frame->scene->size);
  case STAGE_RAYTRACING:
    return pw_pixel_count(frame->scene->size);
  default:
    if (!frame->visible.pixels)
      order_visible_pixels(frame);
    return surface_piece_count(frame, stage);
  }
}

typedef struct {
  Task task;
  const Frame *frame;
  Stage stage;
  StepIndex *index;
} CountTask;

static void count_steps(const Task *self, size_t first, size_t end) {
  const CountTask *task = (const CountTask *)self;
  Replayer replayer;
  replayer_create(&replayer, task->frame, task->stage, (PwRect){0});
  for (size_t piece = first; piece < end && !task->frame->crew->cancelled; piece++) {
    PwListener counter = {0};
    replayer_run(&replayer, piece, &counter);
    task->index->first_step[piece + 1] = counter.next;
    if (counter.met_figure && !task->index->has_figures)
      task->index->has_figures = true;
  }
  replayer_destroy(&replayer);
}

bool walk_index(Frame *frame, Stage stage) {
  enum { PIECES_AT_A_TIME = 512 };
  StepIndex *index = &frame->steps[stage];
  if (index->ready)
    return true;
  if (!frame_run(frame, stage))
    return false;
  free(index->first_step);
  index->piece_count = prepare(frame, stage);
  index->first_step = NEW_ARRAY(uint64_t, index->piece_count + 1);
  CountTask task = {{count_steps}, frame, stage, index};
  if (!parallel_for(frame->crew, index->piece_count, PIECES_AT_A_TIME, &task.task))
    return false;
  for (size_t piece = 0; piece < index->piece_count; piece++)
    index->first_step[piece + 1] += index->first_step[piece];
  index->ready = true;
  return true;
}

void walk_forget(Frame *frame) {
  for (Stage stage = 0; stage < MOST_STAGES; stage++) {
    free(frame->steps[stage].first_step);
    frame->steps[stage].first_step = NULL;
    frame->steps[stage].ready = false;
  }
  for (int node = 0; frame->adjacency && node < frame->scene->node_count; node++)
    if (!shares_previous_mesh(frame->scene, node))
      pw_adjacency_destroy(&frame->adjacency[node]);
  free(frame->adjacency);
  frame->adjacency = NULL;
  free(frame->visible.pixels);
  free(frame->visible.rank);
  frame->visible = (VisibleOrder){0};
}

size_t piece_of_step(const Frame *frame, Stage stage, uint64_t step) {
  const StepIndex *index = &frame->steps[stage];
  size_t low = 0;
  for (size_t high = index->piece_count; high - low > 1;) {
    size_t middle = low + (high - low) / 2;
    *(index->first_step[middle] <= step ? &low : &high) = middle;
  }
  return low;
}

void replay_piece(Replayer *replayer, size_t piece, PwListener *listener) {
  listener->next = replayer->frame->steps[replayer->stage].first_step[piece];
  replayer_run(replayer, piece, listener);
}

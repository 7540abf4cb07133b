// Chooses the twins for this processor, and shares their work among threads.
#include "pipeline/fast/fast.h"

#include "pipeline/fast/bins.h"
#include "pipeline/fast/kernels.h"

static const Kernels *kernels(void) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && !getenv("PIXELWALK_PORTABLE"))
    return &kernels_avx2;
#endif
  return &kernels_portable;
}

const char *fast_instructions(void) {
  return kernels() == &kernels_portable ? "portable" : "AVX2";
}

typedef struct {
  Task task;
  const Kernels *kernels;
  const Frame *frame;
  BandOutput output;
  atomic_uint_fast64_t *fragments;
} BandTask;

static void draw_bands(const Task *self, size_t first, size_t end) {
  const BandTask *task = (const BandTask *)self;
  for (size_t band = first; band < end; band++)
    *task->fragments += task->kernels->draw_band(task->frame, (int)band, &task->output);
}

static bool draw(const Frame *frame, Crew *crew, BandOutput output, uint64_t *fragments) {
  atomic_uint_fast64_t count = 0;
  bool finished = parallel_for(crew, (size_t)band_count(frame->scene->size), 1,
                               &(BandTask){{draw_bands}, kernels(), frame, output, &count}.task);
  *fragments = count;
  return finished;
}

bool fast_rasterize(Frame *frame) {
  PwSize size = frame->scene->size;
  size_t count = pw_pixel_count(size);
  pw_samples_destroy(&frame->samples);
  frame->samples = (PwSampleBuffer){.area = pw_whole_image(size),
                                    .primitive = UNSET_ARRAY(int32_t, count),
                                    .depth = UNSET_ARRAY(float, count)};
  if (!frame->picture_only) {
    frame->samples.face = UNSET_ARRAY(uint32_t, count);
    frame->samples.corners = UNSET_ARRAY(PwCorners, count);
    frame->samples.weights = UNSET_ARRAY(PwVec3, count);
    frame->samples.overdraw = UNSET_ARRAY(int32_t, count);
  }
  frame_allocate_terms(frame, &frame->light, &frame->colors);
  return bin_faces(frame) &&
         draw(frame, frame->crew,
              (BandOutput){UINT32_MAX, &frame->samples, &frame->light, &frame->colors},
              &frame->fragments);
}

// The frame's own crew is another thread's, and may be cancelled at any time.
void fast_redraw(const Frame *frame, uint32_t end_face, PwSampleBuffer *samples) {
  uint64_t fragments = 0;
  draw(frame, &(Crew){.threads = processor_count()}, (BandOutput){end_face, samples, NULL, NULL},
       &fragments);
}

typedef struct {
  Task task;
  const Kernels *kernels;
  Frame *frame;
  PwRayCounts *counts; // by strip
} StripTask;

static void trace_strips(const Task *self, size_t first, size_t end) {
  const StripTask *task = (const StripTask *)self;
  for (size_t strip = first; strip < end; strip++)
    task->counts[strip] = task->kernels->trace_strip(task->frame, (int)strip * STRIP_ROWS);
}

bool fast_trace(Frame *frame) {
  size_t strips = (size_t)(frame->scene->size.height + STRIP_ROWS - 1) / STRIP_ROWS;
  PwRayCounts *counts = NEW_ARRAY(PwRayCounts, strips);
  bool finished = parallel_for(frame->crew, strips, 1,
                               &(StripTask){{trace_strips}, kernels(), frame, counts}.task);
  for (size_t strip = 0; strip < strips; strip++)
    add_ray_counts(&frame->traced.counts, counts[strip]);
  free(counts);
  return finished;
}

void fast_forget(Frame *frame) {
  bins_destroy(frame->bins);
  free(frame->screen);
  free(frame->outcodes);
  frame->bins = NULL;
  frame->screen = NULL;
  frame->outcodes = NULL;
}

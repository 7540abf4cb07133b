#include "ui/session/worker.h"

#include "pipeline/refinement.h"
#include "pipeline/walk.h"

// While a vertex is dragged, requests come faster than frames. A frame gets this long to finish
// before a newer request may cancel it, and before it is shown unfinished.
static const double PATIENCE_MS = 350;

void result_destroy(Result *result) {
  if (!result)
    return;
  frame_destroy(result->frame);
  frame_destroy(result->other);
  scene_source_destroy(&result->source);
  free(result);
}

Renderer comparand_renderer(Comparand comparand, const Frame *frame) {
  Stage stage = option_at(comparand.option)->stage;
  // Garcia's renderer is made of the raster stages, so their options show in its picture.
  bool in_virtual = frame->options.renderer == RENDERER_VIRTUAL && stage != STAGE_RAYTRACING;
  if (stage == NO_STAGE || stage == STAGE_TEXTURING || in_virtual)
    return frame->options.renderer;
  return stage_renderer(stage);
}

static Stage compared_stage(const Result *result, const Frame *frame) {
  return renderer_stage(comparand_renderer(result->comparand, frame));
}

static void announce(const Worker *worker) {
  if (worker->wake)
    worker->wake();
}

static bool run(Worker *worker, Frame *frame, Stage stage) {
  worker->doing = stage == STAGE_RAYTRACING ? "Tracing rays" : "Rendering";
  worker->refining = stage == STAGE_RAYTRACING && frame_refines(frame) ? frame : NULL;
  bool finished = frame_run(frame, stage);
  worker->refining = NULL;
  announce(worker);
  return finished;
}

static bool count_steps(Worker *worker, Frame *frame, Stage stage) {
  if (frame->steps[stage].ready)
    return true;
  if (!run(worker, frame, stage))
    return false;
  worker->doing = "Counting steps";
  bool finished = walk_index(frame, stage);
  announce(worker);
  return finished;
}

// Tracing a large scene takes hundreds of megabytes, so that waits until it is asked for.
bool worker_puts_off(const Frame *frame, Stage stage) {
  enum { MOST_FACES = 300000, MOST_PIXELS = 1500000 };
  return stage == STAGE_RAYTRACING && !frame->done[stage] &&
         (frame->layout.nodes[frame->scene->node_count].first.faces > MOST_FACES ||
          pw_pixel_count(frame->scene->size) > MOST_PIXELS);
}

// What is on show comes first, and the rest follows in the background.
static void fill_in(Worker *worker, const Result *result) {
  Frame *frame = result->frame;
  bool going = run(worker, frame, STAGE_TEXTURING) && count_steps(worker, frame, worker->wanted) &&
               run(worker, frame, frame_final_stage(frame));
  if (going && result->other)
    going = run(worker, frame, compared_stage(result, frame)) &&
            run(worker, result->other, compared_stage(result, result->other));
  going = going && !worker->frugal;
  for (Stage stage = 0; going && stage < frame_stage_count(frame); stage++)
    going = count_steps(worker, frame, worker->wanted) &&
            (worker_puts_off(frame, stage) || count_steps(worker, frame, stage));
  if (going && result->other && run(worker, result->other, STAGE_TEXTURING) &&
      !worker_puts_off(frame, STAGE_RAYTRACING))
    run(worker, result->other, STAGE_RAYTRACING);
}

static bool load(Worker *worker, Result *result, Problem *problem) {
  worker->doing = "Loading";
  worker->crew.permille = 0;
  Setting setting = {option_at(result->comparand.option)->key, result->comparand.value.text, 0};
  result->frame =
      frame_create(&result->source, (Overrides){.substitute = result->substitute, .fast = true},
                   &worker->cache, &worker->crew, problem);
  if (result->frame && result->comparand.on)
    result->other = frame_create(&result->source,
                                 (Overrides){.settings = &setting,
                                             .setting_count = 1,
                                             .substitute = result->substitute,
                                             .fast = true},
                                 &worker->cache, &worker->crew, problem);
  cache_sweep(&worker->cache);
  return result->frame && (result->other || !result->comparand.on);
}

// The lock is held on entry and on return, but not while loading.
static void start_request(Worker *worker) {
  Result *result = worker->request;
  worker->request = NULL;
  worker->loading = true;
  worker->started = clock_milliseconds();
  pthread_mutex_unlock(&worker->lock);
  Problem problem;
  bool loaded = load(worker, result, &problem);
  pthread_mutex_lock(&worker->lock);
  worker->loading = false;
  if (loaded) {
    if (!worker->latest_taken)
      result_destroy(worker->latest);
    worker->latest = result;
    worker->latest_taken = false;
  } else {
    worker->failed = true;
    worker->failed_serial = result->serial;
    worker->problem = problem;
    result_destroy(result);
    announce(worker);
  }
}

static void *work(void *argument) {
  Worker *worker = argument;
  pthread_mutex_lock(&worker->lock);
  while (!worker->quitting) {
    if (!worker->busy || worker->paused) {
      pthread_cond_wait(&worker->changed, &worker->lock);
      continue;
    }
    worker->crew.cancelled = false;
    if (worker->request)
      start_request(worker);
    const Result *result = worker->latest;
    pthread_mutex_unlock(&worker->lock);
    if (result)
      fill_in(worker, result);
    pthread_mutex_lock(&worker->lock);
    worker->busy = worker->request || worker->crew.cancelled ||
                   (result && !result->frame->steps[worker->wanted].ready);
    pthread_cond_broadcast(&worker->changed);
    announce(worker);
  }
  pthread_mutex_unlock(&worker->lock);
  return NULL;
}

void worker_start(Worker *worker, AssetCache *cache, void (*wake)(void)) {
  *worker = (Worker){
      .wake = wake, .cache = *cache, .crew = {.threads = processor_count()}, .doing = "Loading"};
  *cache = (AssetCache){0};
  require_memory(pthread_mutex_init(&worker->lock, NULL) == 0 &&
                 pthread_cond_init(&worker->changed, NULL) == 0 &&
                 pthread_create(&worker->thread, NULL, work, worker) == 0);
}

static void signal_and_unlock(Worker *worker) {
  pthread_cond_broadcast(&worker->changed);
  pthread_mutex_unlock(&worker->lock);
}

void worker_stop(Worker *worker) {
  pthread_mutex_lock(&worker->lock);
  worker->quitting = true;
  worker->crew.cancelled = true;
  signal_and_unlock(worker);
  pthread_join(worker->thread, NULL);
  result_destroy(worker->request);
  if (!worker->latest_taken)
    result_destroy(worker->latest);
  cache_destroy(&worker->cache);
  pthread_cond_destroy(&worker->changed);
  pthread_mutex_destroy(&worker->lock);
}

void worker_submit(Worker *worker, const SceneSource *source, Comparand comparand,
                   Substitute *substitute, unsigned serial) {
  Result *request = NEW(Result);
  *request = (Result){.source = scene_source_copy(source),
                      .comparand = comparand,
                      .substitute = substitute,
                      .serial = serial};
  pthread_mutex_lock(&worker->lock);
  result_destroy(worker->request);
  worker->request = request;
  if (!worker->busy || worker->paused)
    worker->started = clock_milliseconds();
  worker->busy = true;
  worker->paused = false;
  signal_and_unlock(worker);
}

void worker_want(Worker *worker, Stage stage) {
  pthread_mutex_lock(&worker->lock);
  worker->wanted = stage;
  if (!worker->busy && worker->latest && !worker->latest->frame->steps[stage].ready) {
    worker->busy = true;
    worker->started = clock_milliseconds();
  }
  signal_and_unlock(worker);
}

static bool is_fit_to_show(const Worker *worker, const Result *result) {
  const Frame *frame = result->frame;
  if (!result->other && latest_preview(frame).colors && !frame->done[STAGE_RAYTRACING] &&
      frame_final_stage(frame) == STAGE_RAYTRACING)
    return true;
  bool first = result->serial == 1; // there is no older picture to keep on show meanwhile
  return frame->steps[worker->wanted].ready && (first || frame->done[frame_final_stage(frame)]) &&
         (!result->other || (frame->done[compared_stage(result, frame)] &&
                             result->other->done[compared_stage(result, result->other)]));
}

Result *worker_take(Worker *worker) {
  pthread_mutex_lock(&worker->lock);
  Result *result = worker->latest_taken ? NULL : worker->latest;
  bool overdue = clock_milliseconds() - worker->started > PATIENCE_MS;
  if (result &&
      !(result->frame->done[STAGE_TEXTURING] && (overdue || is_fit_to_show(worker, result))))
    result = NULL;
  worker->latest_taken = worker->latest_taken || result;
  if (worker->request && (overdue || (worker->latest_taken && !worker->loading)))
    worker->crew.cancelled = true;
  pthread_mutex_unlock(&worker->lock);
  return result;
}

bool worker_take_failure(Worker *worker, unsigned *serial, Problem *problem) {
  pthread_mutex_lock(&worker->lock);
  bool failed = worker->failed;
  worker->failed = false;
  *serial = worker->failed_serial;
  *problem = worker->problem;
  pthread_mutex_unlock(&worker->lock);
  return failed;
}

void worker_pause(Worker *worker, bool paused) {
  pthread_mutex_lock(&worker->lock);
  worker->paused = paused && worker->busy;
  if (worker->paused)
    worker->crew.cancelled = true;
  signal_and_unlock(worker);
}

void worker_wait(Worker *worker) {
  pthread_mutex_lock(&worker->lock);
  while (worker->busy && !worker->paused)
    pthread_cond_wait(&worker->changed, &worker->lock);
  pthread_mutex_unlock(&worker->lock);
}

Progress worker_progress(Worker *worker) {
  pthread_mutex_lock(&worker->lock);
  Progress progress = {worker->busy && !worker->paused, worker->busy && worker->paused,
                       clock_milliseconds() - worker->started, worker->doing,
                       (float)worker->crew.permille / 1000};
  const Frame *refining = worker->refining;
  if (refining)
    progress.fraction = refinement_progress(refining, progress.fraction);
  pthread_mutex_unlock(&worker->lock);
  return progress;
}

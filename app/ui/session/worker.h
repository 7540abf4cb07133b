// The thread that loads scenes and runs stages, so that the window never waits.
#ifndef APP_UI_SESSION_WORKER_H
#define APP_UI_SESSION_WORKER_H

#include "pipeline/frame.h"

#include <pthread.h>

// A second setting of one option, to render beside the scene's own.
typedef struct {
  bool on;
  int option;
  PwText value;
} Comparand;

// A scene, and the frames that the worker is filling in from it.
typedef struct {
  SceneSource source;
  Comparand comparand;
  Substitute *substitute; // or NULL
  unsigned serial;
  Frame *frame, *other;
} Result;

typedef struct {
  pthread_t thread;
  void (*wake)(void); // called from the thread whenever there is news; may be NULL
  AssetCache cache;
  Crew crew;
  _Atomic Stage wanted; // the stage on show, which is indexed first
  atomic_bool frugal;   // no other stage is indexed in the background
  const char *_Atomic doing;
  const Frame *_Atomic refining; // whose passes are under way, or NULL

  pthread_mutex_t lock; // guards the rest
  pthread_cond_t changed;
  Result *request; // not started yet
  Result *latest;  // being worked on, or finished
  bool latest_taken;
  double started; // when work on the latest began
  bool loading, busy, paused, quitting;
  bool failed;
  unsigned failed_serial;
  Problem problem;
} Worker;

// Takes over the cache's contents.
void worker_start(Worker *worker, AssetCache *cache, void (*wake)(void));
// Results that were taken stay the taker's.
void worker_stop(Worker *worker);

// Replaces any request that has not been started.
void worker_submit(Worker *worker, const SceneSource *source, Comparand comparand,
                   Substitute *substitute, unsigned serial);

// Names the stage on show.
void worker_want(Worker *worker, Stage stage);
// Whether the stage is left undone until it is wanted.
bool worker_puts_off(const Frame *frame, Stage stage);

// The newest result once it is worth showing, or NULL. The worker goes on filling it in, so it
// may be destroyed only after a later one has been taken or the worker has stopped.
Result *worker_take(Worker *worker);
void result_destroy(Result *result);

// True once for each request that could not be loaded.
bool worker_take_failure(Worker *worker, unsigned *serial, Problem *problem);

void worker_pause(Worker *worker, bool paused);
void worker_wait(Worker *worker);

typedef struct {
  bool busy, paused;
  double milliseconds; // that it has been busy
  const char *doing;
  float fraction;
} Progress;

Progress worker_progress(Worker *worker);

// The renderer in which a compared option makes its difference.
Renderer comparand_renderer(Comparand comparand, const Frame *frame);

#endif

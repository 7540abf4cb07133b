#include "base/parallel.h"

#include <pthread.h>
#include <time.h>
#include <unistd.h>

typedef struct {
  Crew *crew;
  const Task *task;
  size_t count, grain;
  atomic_size_t next;
  int vacancies;      // how many more helpers may join; under the pool's lock
  atomic_int working; // helpers that have joined and not finished
} Queue;

// Helpers are started when first needed, and stay. One queue at a time is on offer to them.
static struct {
  pthread_mutex_t lock;
  pthread_cond_t offered, finished;
  Queue *queue;
  atomic_uint offers;
  int helpers, idle;
} pool = {.lock = PTHREAD_MUTEX_INITIALIZER,
          .offered = PTHREAD_COND_INITIALIZER,
          .finished = PTHREAD_COND_INITIALIZER};

// A frame is a few short loops in a row. Waking from sleep would take as long as one of them.
static const double SPIN_MS = 1.5;

static void work(Queue *queue) {
  int reported = -1;
  while (!queue->crew->cancelled) {
    size_t first = atomic_fetch_add(&queue->next, queue->grain);
    if (first >= queue->count)
      break;
    // Seldom, since every thread keeps reading its neighbour, `cancelled`.
    int permille = (int)(first * 1000 / queue->count);
    if (reported < 0 || permille >= reported + 50)
      atomic_store_explicit(&queue->crew->permille, reported = permille, memory_order_relaxed);
    size_t end = first + queue->grain;
    queue->task->run(queue->task, first, end < queue->count ? end : queue->count);
  }
}

static void *help(void *unused) {
  pthread_mutex_lock(&pool.lock);
  for (;;) {
    while (!pool.queue || pool.queue->vacancies == 0)
      pthread_cond_wait(&pool.offered, &pool.lock);
    Queue *queue = pool.queue;
    unsigned seen = pool.offers;
    queue->vacancies--;
    queue->working++;
    pool.idle--;
    pthread_mutex_unlock(&pool.lock);
    work(queue);
    pthread_mutex_lock(&pool.lock);
    pool.idle++;
    queue->vacancies = 0;
    queue->working--; // after which the queue may be gone
    pthread_cond_broadcast(&pool.finished);
    pthread_mutex_unlock(&pool.lock);
    for (double until = clock_milliseconds() + SPIN_MS;
         pool.offers == seen && clock_milliseconds() < until;)
      continue;
    pthread_mutex_lock(&pool.lock);
  }
  return unused;
}

// The caller works too, so a helper that cannot start, or is offered other work, only costs time.
static void offer(Queue *queue) {
  pthread_mutex_lock(&pool.lock);
  for (pthread_t thread; pool.idle < queue->vacancies && pool.helpers < MOST_THREADS &&
                         pthread_create(&thread, NULL, help, NULL) == 0;
       pool.idle++, pool.helpers++)
    pthread_detach(thread);
  pool.queue = queue;
  pthread_cond_broadcast(&pool.offered);
  pthread_mutex_unlock(&pool.lock);
  pool.offers++;
}

static void withdraw(Queue *queue) {
  for (double until = clock_milliseconds() + SPIN_MS;
       queue->working > 0 && clock_milliseconds() < until;)
    continue;
  pthread_mutex_lock(&pool.lock);
  pool.queue = pool.queue == queue ? NULL : pool.queue;
  while (queue->working > 0)
    pthread_cond_wait(&pool.finished, &pool.lock);
  pthread_mutex_unlock(&pool.lock);
}

bool parallel_for(Crew *crew, size_t count, size_t grain, const Task *task) {
  size_t chunks = (count + grain - 1) / grain;
  Queue queue = {.crew = crew,
                 .task = task,
                 .count = count,
                 .grain = grain,
                 .vacancies = (chunks < (size_t)crew->threads ? (int)chunks : crew->threads) - 1};
  bool shared = queue.vacancies > 0;
  if (shared)
    offer(&queue);
  work(&queue);
  if (shared)
    withdraw(&queue);
  return !crew->cancelled;
}

int processor_count(void) {
  long count = sysconf(_SC_NPROCESSORS_ONLN);
  if (count < 1)
    return 1;
  return count < MOST_THREADS ? (int)count : MOST_THREADS;
}

double clock_milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

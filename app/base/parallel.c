#include "base/parallel.h"

#include <pthread.h>
#include <time.h>
#include <unistd.h>

typedef struct {
  Crew *crew;
  const Task *task;
  size_t count, grain;
  atomic_size_t next;
} Queue;

static void *work(void *argument) {
  Queue *queue = argument;
  while (!queue->crew->cancelled) {
    size_t first = atomic_fetch_add(&queue->next, queue->grain);
    if (first >= queue->count)
      break;
    atomic_store_explicit(&queue->crew->permille, (int)(first * 1000 / queue->count),
                          memory_order_relaxed);
    size_t end = first + queue->grain;
    queue->task->run(queue->task, first, end < queue->count ? end : queue->count);
  }
  return NULL;
}

bool parallel_for(Crew *crew, size_t count, size_t grain, const Task *task) {
  Queue queue = {.crew = crew, .task = task, .count = count, .grain = grain};
  pthread_t helpers[MOST_THREADS];
  size_t started = 0;
  // The caller works too, so a thread that cannot start only costs time.
  while (started + 1 < (size_t)crew->threads && (started + 1) * grain < count &&
         pthread_create(&helpers[started], NULL, work, &queue) == 0)
    started++;
  work(&queue);
  while (started > 0)
    pthread_join(helpers[--started], NULL);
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

// Shares a range of independent work among threads.
#ifndef APP_BASE_PARALLEL_H
#define APP_BASE_PARALLEL_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

enum { MOST_THREADS = 256 };

// Another thread may read the progress, and set `cancelled` to end the work early.
typedef struct {
  int threads;
  atomic_bool cancelled;
  atomic_int permille; // of the range now being worked on
} Crew;

// Put it first in a larger struct to give `run` its data.
typedef struct Task Task;
struct Task {
  void (*run)(const Task *self, size_t first, size_t end);
};

// Covers 0..count in chunks of `grain`, in no fixed order. False if it was cancelled.
bool parallel_for(Crew *crew, size_t count, size_t grain, const Task *task);

int processor_count(void);

// From some fixed moment.
double clock_milliseconds(void);

#endif

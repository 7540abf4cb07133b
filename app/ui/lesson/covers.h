// The course's thumbnails, rendered one after another on a thread of their own.
#ifndef APP_UI_LESSON_COVERS_H
#define APP_UI_LESSON_COVERS_H

#include "base/parallel.h"
#include "lesson/course.h"
#include "load/picture.h"

#include <pthread.h>

// Zeroed, it has not been started.
typedef struct {
  const Course *course;
  Picture *pictures;  // by lesson; one has no pixels if its scene does not load
  atomic_size_t made; // the pictures before this one can be read
  Crew crew;
  void (*wake)(void);
  pthread_t thread;
  bool running;
} Covers;

// `course` must outlive them.
void covers_start(Covers *covers, const Course *course, void (*wake)(void));
void covers_wait(Covers *covers);
void covers_destroy(Covers *covers);

#endif

// Goes through a lesson without drawing it, to find every fault that showing it would meet.
#ifndef APP_UI_LESSON_REHEARSAL_H
#define APP_UI_LESSON_REHEARSAL_H

#include "lesson/stops.h"

// Put it first in a larger struct to give it data. It is shown each view that has no fault.
typedef struct Audience Audience;
struct Audience {
  void (*watch)(Audience *self, const LessonPage *page, const Stops *stops);
};

// Adds to the lesson's faults. `audience` may be NULL.
void lesson_rehearse(Lesson *lesson, Audience *audience);

#endif
